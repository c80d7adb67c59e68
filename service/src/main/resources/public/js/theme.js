// @ts-check
// Not a module: it has to run before the first paint. Swagger UI also looks for the class "dark-mode".
{
  const KEY = "tenon.theme";
  const system = matchMedia("(prefers-color-scheme: dark)");
  const classes = document.documentElement.classList;

  const stored = () => {
    try {
      return localStorage.getItem(KEY);
    } catch {
      return null;
    }
  };
  const follow = () => classes.toggle("dark-mode", stored() ? stored() === "dark" : system.matches);

  follow();
  system.addEventListener("change", follow);
  addEventListener("click", ({ target }) => {
    if (!(target instanceof Element) || target.id !== "theme") return;
    const dark = classes.toggle("dark-mode");
    if (dark === system.matches) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, dark ? "dark" : "light");
  });
}
