(() => {
  const token = new URLSearchParams(location.search).get("token");
  const byId = (id) => document.getElementById(id);
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const json = (text) => (text === undefined ? undefined : JSON.parse(text));
  const idOf = (path) =>
    "f-" + path.join(".").replace(/[^\p{L}\p{N}_]/gu, (c) => `-${c.codePointAt(0).toString(16)}-`);
  const TYPED = "input, textarea";
  const UNIT = /\d\s*(?![eE][-+]?\d)([^\d\s.,±~+\/-][^\s.]*)$/;
  const queue = [];
  let shown = { version: -1, selected: 0, name: "" };
  let isBusy = false;
  let isSwapping = false;
  let lastEdit = 0;

  // One request at a time. Of several values that are typed into one field, the last is sent.
  function ask(request, focus) {
    const last = queue.at(-1)?.request;
    if (request.do === "type" && last?.do === "type" && `${last.path}` === `${request.path}`) queue.pop();
    queue.push({ request, focus });
    if (!["watch", "advise"].includes(request.do)) {
      document.body.setAttribute("aria-busy", "true");
      byId("message").textContent = "";
    }
    if (!isBusy) work();
  }

  async function work() {
    isBusy = true;
    while (queue.length) {
      const { request, focus } = queue.shift();
      const { version, selected, name } = shown;
      const body = JSON.stringify({ version, selected, name, ...request });
      try {
        const response = await fetch("/ask", { method: "POST", headers: { token }, body });
        if (response.ok) show(await response.json(), request, focus);
        else giveUp(await response.text());
      } catch {
        giveUp(document.body.dataset.lost);
      }
    }
    isBusy = false;
    document.body.removeAttribute("aria-busy");
  }

  // What the page shows may no longer be the design, so all of it is drawn again once that works.
  function giveUp(message) {
    queue.length = 0;
    shown.version = -1;
    byId("message").textContent = message;
    byId("state").textContent = document.body.dataset.unsure;
    document.body.classList.add("lost");
  }

  function show(answer, request, focus) {
    if (!answer.html) return;
    // Nothing goes on after a refusal, least of all a save. What waits and may point at an item that
    // has moved is marked as outdated, and so is refused in its turn.
    if (answer.refusal) queue.length = 0;
    const list = request.do === "remove" && typeof request.path.at(-1) === "number" && request.path.slice(0, -1);
    for (const { request: next } of queue) {
      const hasMoved = answer.foreign || (list && list.every((key, index) => next.path?.[index] === key));
      if (next.path && hasMoved) next.version = -1;
    }
    shown = answer;
    swap(answer.html, !(answer.foreign || answer.refusal));
    document.body.classList.remove("lost");
    if (answer.refusal) byId("message").textContent = answer.refusal;
    if (!["watch", "advise"].includes(request.do)) byId("notice").textContent = answer.notice;
    byId("state").textContent = answer.state;
    byId("undo").disabled = !answer.undo;
    if (byId("spoken").textContent !== answer.verdict) byId("spoken").textContent = answer.verdict;
    markErrors(answer.errors);
    if (focus && !queue.length) moveTo(focus);
  }

  // The keyboard stays where it was, with all that has been typed meanwhile. After a change from
  // elsewhere that place may hold another item, so it goes to the form as a whole.
  function swap(parts, isOwn) {
    const active = document.activeElement;
    const { id, value, selectionStart, selectionEnd, isTyped } = active;
    const pane = active.closest("#preview") ?? byId("form");
    const open = all("#form details[open]").map((each) => each.id);
    isSwapping = true;
    for (const [name, html] of Object.entries(parts)) {
      if (byId(name).html !== html || name === "form") byId(name).innerHTML = byId(name).html = html.trim();
    }
    isSwapping = false;
    for (const each of open) byId(each)?.setAttribute("open", "");
    for (const { request } of parts.form ? queue : []) {
      const field = ["type", "clear"].includes(request.do) && !request.version && byId(idOf(request.path));
      if (field) field.value = field.defaultValue = request.value ?? "";
    }
    if (active.isConnected) return;
    const again = ((isOwn || active.matches("button")) && byId(id)) || pane;
    again.focus({ preventScroll: true });
    if (again.matches(TYPED)) {
      if (isTyped) Object.assign(again, { value, isTyped });
      again.setSelectionRange(selectionStart, selectionEnd);
    }
  }

  function unfold(element) {
    for (let each = element; each; each = each.parentElement) if (each.matches("details")) each.open = true;
  }

  function markErrors(errors) {
    for (const each of all("#form .fault")) each.textContent = "";
    for (const each of all("[aria-invalid]")) each.removeAttribute("aria-invalid");
    for (const [ids, message] of errors) {
      const element = ids.map(byId).find(Boolean);
      if (!element) continue;
      const note = byId(`${element.id}-fault`);
      note.textContent = [note.textContent, message].filter(Boolean).join("\n");
      if (element.matches(`${TYPED}, select`)) element.setAttribute("aria-invalid", "true");
      unfold(element);
    }
  }

  function moveTo(ids) {
    const element = ids.map(byId).find(Boolean);
    if (!element) return;
    const control = element.matches("input, select") ? element : element.querySelector("input, select, button");
    unfold(control ?? element);
    control?.focus();
  }

  // A bare number keeps the unit that the field last had, and the field then spells that out. No
  // unit is guessed: a force in N that was meant in kN would pass.
  function withUnit(input) {
    const text = input.value.trim();
    if (!("unit" in input.dataset)) return text;
    const unit = UNIT.exec(input.defaultValue)?.[1] ?? input.dataset.unit;
    input.dataset.unit = unit;
    return unit && /^[-+±]?[\d.,]*\d$/.test(text) ? `${text} ${unit}` : text;
  }

  function send(input, isDone) {
    const path = json(input.dataset.path);
    const value = withUnit(input);
    lastEdit = Date.now();
    input.isTyped = !isDone;
    if (isDone) input.value = input.defaultValue = value;
    if (value && (isDone || path.at(-1) !== "name")) ask({ do: "type", path, value });
    else if (isDone && !value) {
      ask(typeof path.at(-1) === "number" ? { do: "type", path, value } : { do: "clear", path });
    }
  }

  byId("form").addEventListener("input", ({ target }) => target.matches(TYPED) && send(target, false));
  byId("form").addEventListener("change", ({ target }) => {
    if (isSwapping) return;
    const path = json(target.dataset.path);
    if (target.matches(TYPED)) send(target, true);
    else ask(target.value ? { do: "set", path, value: json(target.value) } : { do: "remove", path });
  });
  byId("form").addEventListener("focusout", ({ target }) => {
    if (!isSwapping && target.isTyped) send(target, true);
  });

  document.addEventListener("click", (event) => {
    const link = event.target.closest("#preview a");
    if (link) {
      event.preventDefault();
      const found = /^#c(\d+)/.exec(link.getAttribute("href"));
      return found && ask({ do: "show", selected: Number(found[1]) });
    }
    const button = event.target.closest("button");
    if (!button) return;
    const { do: what = "show", select, path, value, focus } = button.dataset;
    const request = { do: what, path: json(path), value: what === "add" ? byId("kind").value : json(value) };
    if (select !== undefined) request.selected = json(select);
    let target = json(focus);
    if (what === "add") target = ["form"];
    if (what === "set" && !button.matches(".take")) target = [idOf(request.path)];
    if (what === "remove") target = [`${idOf(request.path.slice(0, -1))}`, "form"];
    ask(request, target);
  });

  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s") {
      event.preventDefault();
      if (document.activeElement.isTyped) send(document.activeElement, true);
      ask({ do: "save" });
    }
  });
  addEventListener("beforeunload", (event) => shown.changed && event.preventDefault());

  byId("report").search = `?token=${encodeURIComponent(token)}`;
  ask({ do: "show" });
  setInterval(() => {
    if (!isBusy) ask({ do: shown.advise && Date.now() - lastEdit > 400 ? "advise" : "watch" });
  }, 200);
})();
