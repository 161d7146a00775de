import type { JSX } from "preact";
import { Name, NameLink } from "../common/name.js";
import { Notice } from "../common/states.js";
import { useWords } from "../common/words.js";
import type { Meeting } from "../generated.js";

export function OtherScripts({ meeting: { heading } }: { meeting: Meeting }): JSX.Element {
  return (
    <>
      {heading?.otherScripts.map(({ display }) => (
        <p key={display} class="other-script">
          <Name text={display} />
        </p>
      ))}
    </>
  );
}

export function NotInUse({
  meeting: { status, isAuthorized, replacedBy },
}: {
  meeting: Meeting;
}): JSX.Element | null {
  const words = useWords();
  if (isAuthorized) return null;
  return (
    <Notice>
      <p>
        {status === "DELETED" ? words.deleted : words.notAuthorized}{" "}
        {replacedBy.length > 0 && words.useInstead}
      </p>
      {replacedBy.map((successor) => (
        <p key={successor.id}>
          <NameLink to={successor} />
        </p>
      ))}
    </Notice>
  );
}
