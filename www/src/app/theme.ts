import { computed, effect, signal } from "@preact/signals";

type Theme = "light" | "dark";

const KEY = "macrolab.theme";
const systemQuery = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(systemQuery.matches);
const chosen = signal(recall());

/** The user's choice, or else the system's. */
export const theme = computed<Theme>(() => chosen.value ?? (systemIsDark.value ? "dark" : "light"));

export function toggleTheme(): void {
  chosen.value = theme.peek() === "dark" ? "light" : "dark";
  try {
    localStorage.setItem(KEY, chosen.value);
  } catch {
    // Without storage the choice lasts for this visit.
  }
}

systemQuery.addEventListener("change", ({ matches }) => {
  systemIsDark.value = matches;
});
effect(() => {
  document.documentElement.setAttribute("data-theme", theme.value);
});

function recall(): Theme | undefined {
  try {
    const stored = localStorage.getItem(KEY);
    return stored === "light" || stored === "dark" ? stored : undefined;
  } catch {
    return undefined;
  }
}
