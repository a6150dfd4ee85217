// The user's settings, kept in localStorage, and the switches for language and theme.
// A classic script, so that it runs before the first paint. Modules use the global ahbSettings and
// listen on document for "ahbcheck:settings", which follows every change, also one in another tab.

/** @typedef {{format: number, lang: "de" | "en", theme: "light" | "dark" | "", [key: string]: any}} Settings */

var ahbSettings = (() => {
  const KEY = "ahbcheck:settings";
  const FORMAT = 1;
  const root = document.documentElement;
  let current = load();

  /** @returns {Settings} */
  function load() {
    let stored;
    try {
      stored = JSON.parse(localStorage.getItem(KEY) ?? "null");
    } catch {
      // Storage is blocked or damaged: the defaults serve.
    }
    if (!stored || typeof stored !== "object" || Array.isArray(stored)) stored = {};
    const preferred = navigator.languages.some((tag) => tag.startsWith("de")) ? "de" : "en";
    return {
      ...stored,
      format: Number.isInteger(stored.format) ? stored.format : FORMAT,
      lang: stored.lang === "de" || stored.lang === "en" ? stored.lang : preferred,
      theme: stored.theme === "light" || stored.theme === "dark" ? stored.theme : "",
    };
  }

  /**
   * Puts in the current language what CSS cannot switch: attributes, titles and options.
   * @param {ParentNode} scope
   */
  function translate(scope) {
    for (const name of ["", "aria-label", "placeholder", "title"]) {
      const suffix = name && "-" + name;
      for (const element of scope.querySelectorAll(`[data-en${suffix}]`)) {
        if (!element.hasAttribute("data-de" + suffix)) {
          element.setAttribute("data-de" + suffix, (name ? element.getAttribute(name) : element.textContent) ?? "");
        }
        const words = element.getAttribute(`data-${current.lang}${suffix}`) ?? "";
        if (name) element.setAttribute(name, words);
        else element.textContent = words;
      }
    }
  }

  function applyToRoot() {
    root.lang = current.lang;
    if (current.theme) root.dataset.theme = current.theme;
    else delete root.dataset.theme;
  }

  function announce() {
    applyToRoot();
    translate(document);
    document.dispatchEvent(new CustomEvent("ahbcheck:settings", { detail: current }));
  }

  /** @param {Partial<Settings>} change */
  function set(change) {
    current = { ...current, ...change };
    try {
      localStorage.setItem(KEY, JSON.stringify(current));
    } catch {
      // Storage is blocked or full: the change holds for this page.
    }
    announce();
  }

  function reload() {
    const before = JSON.stringify(current);
    current = load();
    if (JSON.stringify(current) !== before) announce();
  }

  root.classList.add("js");
  applyToRoot();
  addEventListener("storage", (event) => (event.key === KEY || event.key === null) && reload());
  addEventListener("pageshow", (event) => event.persisted && reload());
  document.addEventListener("DOMContentLoaded", () => {
    translate(document);
    document.getElementById("switch-lang")?.addEventListener("click", () => {
      set({ lang: current.lang === "de" ? "en" : "de" });
    });
    document.getElementById("switch-theme")?.addEventListener("click", () => {
      const dark = current.theme ? current.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
      set({ theme: dark ? "light" : "dark" });
    });
  });

  return { get: () => current, set, translate };
})();
