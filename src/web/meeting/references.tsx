import type { JSX } from "preact";
import { NameLink, Names } from "../common/name.js";
import { Section } from "../common/section.js";
import { useWords } from "../common/words.js";
import type { Meeting } from "../generated.js";
import { MORE_SEE_ALSOS, MORE_VARIANTS } from "../generated.js";
import { isAmongDetails } from "./details.js";
import { PagedList } from "./paged-list.js";

export function Variants({ meeting: { id, seeFrom } }: { meeting: Meeting }): JSX.Element {
  const words = useWords();
  return (
    <Section title={words.variants}>
      {seeFrom.totalCount > 0 && (
        <PagedList key={id} id={id} query={MORE_VARIANTS} opening={seeFrom}>
          {({ nodes }) => (
            <ul class="items">
              {nodes.map(({ heading, label, relation, formerHeading, designators }, at) => (
                <li key={at}>
                  <span class="name">
                    <Names
                      texts={[heading, ...heading.otherScripts].map(({ display }) => display)}
                      between=" = "
                    />
                  </span>
                  {(relation !== "VARIANT" || formerHeading || designators.length > 0) && (
                    <span class="aside">{label}</span>
                  )}
                </li>
              ))}
            </ul>
          )}
        </PagedList>
      )}
    </Section>
  );
}

export function SeeAlso({ meeting: { id, seeAlso, details } }: { meeting: Meeting }): JSX.Element {
  const words = useWords();
  const shownOf = ({ nodes }: Meeting["seeAlso"]): Meeting["seeAlso"]["nodes"] =>
    nodes.filter(({ heading }) => !isAmongDetails(heading, details));
  return (
    <Section title={words.seeAlso}>
      {(shownOf(seeAlso).length > 0 || seeAlso.pageInfo.hasNextPage) && (
        <PagedList key={id} id={id} query={MORE_SEE_ALSOS} opening={seeAlso}>
          {(page) => (
            <ul class="items">
              {shownOf(page).map(({ heading, label, isDeleted, target }, at) => (
                <li key={at}>
                  <NameLink to={target} text={heading.display} />
                  {label !== words.seeAlso.toLowerCase() && <span class="aside">{label}</span>}
                  {isDeleted && <span class="aside">{words.deletedTitle}</span>}
                </li>
              ))}
            </ul>
          )}
        </PagedList>
      )}
    </Section>
  );
}
