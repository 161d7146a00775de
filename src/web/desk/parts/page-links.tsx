import type { JSX } from "preact";
import type { Destination } from "../../common/address.js";
import { useWords } from "../../common/words.js";
import type { PageInfo } from "../../generated.js";
import { deskHref } from "../leaving.js";

interface PageLinksProps {
  /** The address of the list's first page. */
  readonly list: Destination;
  readonly after: string | undefined;
  readonly pageInfo: PageInfo;
  readonly nextLabel?: string;
}

export function PageLinks({ list, after, pageInfo, nextLabel }: PageLinksProps): JSX.Element {
  const words = useWords();
  return (
    <p class="links">
      {after && <a href={deskHref(list)}>{words.firstPage}</a>}
      {pageInfo.hasNextPage && (
        <a href={deskHref({ ...list, after: pageInfo.endCursor })}>{nextLabel ?? words.next}</a>
      )}
    </p>
  );
}
