// Small helpers for building the page. Text is only ever set as text.

// h makes an element. Attributes named on… are listeners; false and null are left out.
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child));
  return element;
}

export const button = (text, onclick, attributes = {}) => h("button", { type: "button", onclick, ...attributes }, text);

export function select(options, value, attributes) {
  const element = h("select", attributes, options.map(([key, text]) => h("option", { value: key }, text)));
  element.value = value;
  return element;
}

let serial = 0;
export const uniqueId = () => `e${++serial}`;

// chooseFiles returns a button that asks for files on this computer.
export function chooseFiles(text, receive, { multiple = false, ...attributes } = {}) {
  const input = h("input", { type: "file", multiple, hidden: true });
  input.onchange = attempt(async () => {
    const files = await readFiles(input.files);
    input.value = "";
    if (files.length) await receive(files);
  });
  return h("span", {}, button(text, () => input.click(), attributes), input);
}

export const readFiles = (list) => Promise.all([...list].map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })));

export function toast(message, action) {
  const place = document.getElementById("toast");
  fill(place, message && h("div", {}, h("span", {}, message), action, button("Close", () => toast(""))));
}

// attempt tells the user of any failure of an action.
export const attempt = (action) => async (...args) => {
  try {
    await action(...args);
  } catch (error) {
    toast(error.message);
  }
};

// ask shows a dialog, and resolves to whether the user agreed.
export function ask(title, content, yes, { risky = false } = {}) {
  const id = uniqueId();
  const no = button("Cancel", () => dialog.close(), { autofocus: risky });
  const dialog = h("dialog", { "aria-labelledby": id },
    h("form", { onsubmit: (event) => { event.preventDefault(); dialog.close("yes"); } },
      h("h2", { id }, title), content, h("div", { class: "actions" }, h("button", { class: risky ? "risky" : "primary" }, yes), no)));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => {
    dialog.remove();
    resolve(dialog.returnValue === "yes");
  }));
}

export function download(name, content) {
  const link = h("a", { href: URL.createObjectURL(new Blob([content])), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
