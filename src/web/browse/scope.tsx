import type { JSX } from "preact";
import { type Address, currentAddress, hrefTo, navigate } from "../common/address.js";
import { NameLink } from "../common/name.js";
import { useWords } from "../common/words.js";
import type { Match, ScopeChoices } from "../generated.js";

/** The part of the file that a reader looks in, as the variables of a query. */
export interface Scope {
  readonly withWorks?: true;
  readonly thesaurus?: string;
}

/** A library that has works shows only those meetings, until the reader asks for all. */
export function scopeOf({ all, list }: Address, choices: ScopeChoices | undefined): Scope {
  return {
    withWorks: (choices?.held.pageInfo.hasNextPage && all === undefined) || undefined,
    thesaurus: list || undefined,
  };
}

export function isNarrowed({ withWorks, thesaurus }: Scope): boolean {
  return withWorks !== undefined || thesaurus !== undefined;
}

/** The same place in another scope. A cursor belongs to the results that it came from. */
function hrefWith(changes: Address): string {
  return hrefTo({
    ...currentAddress(),
    after: undefined,
    before: undefined,
    pages: undefined,
    ...changes,
  });
}

export function ScopeControls({
  scope,
  choices,
}: {
  scope: Scope;
  choices: ScopeChoices;
}): JSX.Element {
  const words = useWords();
  const { thesaurus } = scope;
  const thesauri =
    thesaurus === undefined || choices.thesauri.some(({ code }) => code === thesaurus)
      ? choices.thesauri
      : [...choices.thesauri, { code: thesaurus, name: null }];
  return (
    <div class="choice scope">
      {choices.held.pageInfo.hasNextPage && (
        <label>
          <input
            type="checkbox"
            checked={scope.withWorks ?? false}
            onChange={() => navigate(hrefWith({ all: scope.withWorks && "1" }))}
          />
          {words.onlyHeld}
        </label>
      )}
      {(thesauri.length > 1 || thesaurus !== undefined) && (
        <label>
          {words.thesaurus}
          <select
            value={thesaurus ?? ""}
            onChange={({ currentTarget }) =>
              navigate(hrefWith({ list: currentTarget.value || undefined, thesaurus: undefined }))
            }
          >
            <option value="">{words.allThesauri}</option>
            {thesauri.map(({ code, name }) => (
              <option key={code} value={code ?? ""}>
                {name ?? code}
              </option>
            ))}
          </select>
        </label>
      )}
    </div>
  );
}

/** Those of the best matches in the whole file that the scope leaves out. */
export function hiddenAmong(
  best: readonly Match[],
  shown: readonly { readonly authority: { readonly id: string } }[],
): Match[] {
  return best.filter((match) =>
    shown.every(({ authority }) => authority.id !== match.authority.id),
  );
}

export function ShowAllLink(): JSX.Element {
  return <a href={hrefWith({ all: "1", list: undefined })}>{useWords().showAll}</a>;
}

export function HiddenMeetings({ matches }: { matches: readonly Match[] }): JSX.Element | null {
  const words = useWords();
  if (matches.length === 0) return null;
  return (
    <div class="hidden-meetings" role="status">
      <p>{currentAddress().list ? words.hiddenMeetings : words.meetingsNotHeld}</p>
      {matches.map(({ authority }) => (
        <p key={authority.id}>
          <NameLink to={authority} />
        </p>
      ))}
      <ShowAllLink />
    </div>
  );
}
