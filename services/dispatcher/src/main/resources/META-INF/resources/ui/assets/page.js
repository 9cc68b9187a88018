// This runs before the first paint, so that a dark page does not flash light.
const root = document.documentElement;
root.dataset.theme = localStorage.getItem("theme") ?? "light";

const notice = () => document.getElementById("notice");

document.addEventListener("click", ({ target }) => {
  if (target.closest("#theme")) {
    root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
    localStorage.setItem("theme", root.dataset.theme);
  }
  if (!target.closest("#notice")) notice().replaceChildren();
});

// The writers on show belong to the file that was there before.
document.addEventListener("change", ({ target }) => {
  if (target.type === "file") document.getElementById("found").replaceChildren();
});

document.addEventListener("htmx:beforeRequest", () => notice().querySelector(".problem")?.remove());

document.addEventListener("htmx:sendError", () => {
  const problem = document.createElement("p");
  problem.className = "problem";
  problem.textContent = "Sextant is not answering. It stops when it is idle; “sextant open” starts it again.";
  notice().replaceChildren(problem);
});
