(() => {
  const token = new URLSearchParams(location.search).get("token");
  const byId = (id) => document.getElementById(id);
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const json = (text) => (text === undefined ? undefined : JSON.parse(text));
  const idOf = (path) =>
    "f-" + path.join(".").replace(/[^\p{L}\p{N}_]/gu, (c) => `-${c.codePointAt(0).toString(16)}-`);
  const queue = [];
  let shown = { version: -1, selected: 0 };
  let isBusy = false;
  let isSwapping = false;
  let lastEdit = 0;

  // One request at a time. Of several values that are typed into one field, the last is sent.
  function ask(request, focus) {
    const last = queue.at(-1)?.request;
    if (request.do === "type" && last?.do === "type" && `${last.path}` === `${request.path}`) queue.pop();
    queue.push({ request, focus });
    if (request.do !== "watch") document.body.setAttribute("aria-busy", "true");
    if (!isBusy) work();
  }

  async function work() {
    isBusy = true;
    while (queue.length) {
      const { request, focus } = queue.shift();
      const body = JSON.stringify({ version: shown.version, selected: shown.selected, ...request });
      try {
        const response = await fetch("/ask", { method: "POST", headers: { token }, body });
        if (!response.ok) byId("message").textContent = await response.text();
        else show(await response.json(), request, focus);
      } catch {
        byId("message").textContent = document.body.dataset.lost;
      }
    }
    isBusy = false;
    document.body.removeAttribute("aria-busy");
  }

  function show(answer, request, focus) {
    if (!answer.html) return;
    // What waits may point at an item that has moved. Marked as outdated, it is refused aloud.
    if (answer.message || ["watch", "remove", "undo", "load"].includes(request.do)) {
      for (const each of queue) if (each.request.path) each.request.version = -1;
    }
    const isOwn = answer.selected === shown.selected && ["type", "set", "remove"].includes(request.do);
    shown = answer;
    swap(answer.html, isOwn && !answer.message);
    if (request.do !== "advise") byId("message").textContent = answer.message;
    byId("state").textContent = answer.state;
    byId("undo").disabled = !answer.undo;
    if (byId("spoken").textContent !== answer.verdict) byId("spoken").textContent = answer.verdict;
    markErrors(answer.errors);
    if (focus) moveTo(focus);
  }

  // The keyboard stays where it was, with what has been typed there meanwhile.
  function swap(parts, keepsTyping) {
    const active = document.activeElement;
    const { id, value, selectionStart, selectionEnd, defaultValue } = active;
    const pane = active.closest(".pane");
    const open = all("#form details[open]").map((each) => each.id);
    isSwapping = true;
    for (const [name, html] of Object.entries(parts)) {
      if (byId(name).html !== html || name === "form") byId(name).innerHTML = byId(name).html = html.trim();
    }
    isSwapping = false;
    for (const each of open) byId(each)?.setAttribute("open", "");
    if (active.isConnected) return;
    const again = byId(id) ?? (pane?.id ? pane : byId("form").querySelector("input, select, button"));
    again?.focus({ preventScroll: true });
    if (again?.id === id && again.matches("input")) {
      if (keepsTyping && value !== defaultValue && active.isTyped) {
        again.value = value;
        again.isTyped = true;
      }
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
      if (element.matches("input, select")) element.setAttribute("aria-invalid", "true");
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

  // A bare number takes the unit that the field last had, or else the one that it shows. The field
  // then spells it out, so that nothing is taken that cannot be seen.
  function withUnit(input) {
    const text = input.value.trim();
    const unit = input.dataset.unit && (/^[-+\d.,]+ +([^\d\s.±]\S*)$/.exec(input.defaultValue)?.[1] ?? input.dataset.unit);
    return unit && /^[-+]?[\d.,]*\d$/.test(text) ? `${text} ${unit}` : text;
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

  byId("form").addEventListener("input", ({ target }) => target.matches("input") && send(target, false));
  byId("form").addEventListener("change", ({ target }) => {
    if (isSwapping) return;
    const path = json(target.dataset.path);
    if (target.matches("input")) send(target, true);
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
