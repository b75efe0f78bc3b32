import type { JSX } from "preact";
import { formatNumber } from "../../ui/words";

const LONGEST_IN_CHAT = 2000;
const LONGEST_IN_CHROME = 2 * 2 ** 20;

/** Why a link may not work for those who get it. */
export function Cautions({ link }: { link: string }): JSX.Element {
  return (
    <>
      {cautions(link).map((text) => (
        <p key={text} class="share-caution">
          {text}
        </p>
      ))}
    </>
  );
}

function cautions(link: string): string[] {
  const found: string[] = [];
  if (/^(file:|https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/])/.test(link)) {
    found.push(
      "This address works only on this computer. For others, put a MacroLab site's address before the #.",
    );
  }
  if (link.length > LONGEST_IN_CHROME) {
    found.push("This link is too long for most browsers. Send the program as a file instead.");
  } else if (link.length > LONGEST_IN_CHAT) {
    found.push(`Some chat programs cut a link of ${formatNumber(link.length)} characters.`);
  }
  return found;
}
