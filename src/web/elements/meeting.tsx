import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Address } from "../common/address.js";
import { type Answer, useQuery } from "../common/graphql.js";
import { Name, NameLink } from "../common/name.js";
import { Await } from "../common/states.js";
import { useWords } from "../common/words.js";
import {
  MEETING_BY_NUMBER,
  MEETING_OF_WORK,
  MEETINGS_BY_HEADING,
  type Meeting,
  type Named,
  WHOLE_MEETING,
} from "../generated.js";
import { Family } from "../meeting/family.js";
import { SeeAlso, Variants } from "../meeting/references.js";
import { NotInUse, OtherScripts } from "../meeting/title.js";
import { Works } from "../meeting/works.js";
import { attributeOf, Panel, type Settings } from "./element.js";

/** Where there is no meeting to show, it shows what the page put inside it. */
export function MeetingElement(settings: Settings): JSX.Element {
  const words = useWords();
  const [{ after }, setAddress] = useState<Address>({});
  const { id, others, steps } = useLookUp(settings);
  const whole = useQuery(
    WHOLE_MEETING,
    id ? { id, after, language: settings.language } : undefined,
  );
  const meeting = whole.data?.authority;
  const isShown = meeting && !(settings.scope.withWorks && meeting.works.totalCount === 0);
  const pending = [...steps, whole].find(({ isLoading, error }) => isLoading || error);
  if (!pending && !isShown && others.length === 0) return <slot />;
  return (
    <Panel settings={settings} onTurn={setAddress}>
      <Await answer={{ ...(pending ?? whole), data: meeting ?? (pending ? undefined : null) }}>
        {(found) =>
          found ? (
            <Parts meeting={found} />
          ) : (
            <div class="items">
              <p>{words.severalMeetings}</p>
              {others.map((other) => (
                <p key={other.id}>
                  <NameLink to={other} />
                </p>
              ))}
            </div>
          )
        }
      </Await>
    </Panel>
  );
}

interface LookUp {
  readonly id: string | undefined;
  /** The records among which a heading does not decide. */
  readonly others: readonly Named[];
  readonly steps: readonly Answer<unknown>[];
}

function useLookUp({ host, scope: { thesaurus } }: Settings): LookUp {
  const [given, work, heading] = ["meeting", "work", "heading"].map((name) =>
    attributeOf(host, name),
  );
  useEffect(() => {
    if (!(given ?? work ?? heading))
      console.warn('<vedette-meeting> needs "meeting", "work" or "heading".');
  }, []);
  const isId = /^au\d+$/.test(given ?? "");
  const byNumber = useQuery(
    MEETING_BY_NUMBER,
    given ? { text: given, id: given, isId } : undefined,
  );
  const byWork = useQuery(MEETING_OF_WORK, work && !given ? { text: work } : undefined);
  const known =
    byNumber.data?.byId ?? byNumber.data?.byNumber ?? byWork.data?.workByIdentifier?.meeting;
  // A record of another thesaurus leads to its equivalent by way of its heading.
  const isWaiting = byNumber.isLoading || byWork.isLoading;
  const text = known ? thesaurus && known.heading?.display : !isWaiting && heading;
  const byHeading = useQuery(MEETINGS_BY_HEADING, text ? { text, thesaurus } : undefined);
  const [resolved] = byHeading.data?.resolve ?? [];
  const isUndecided = !known && resolved && !resolved.authority && resolved.status !== "NOT_FOUND";
  return {
    id: byHeading.isLoading ? undefined : (resolved?.authority ?? known)?.id,
    others: isUndecided ? resolved.candidates.map(({ authority }) => authority) : [],
    steps: [byNumber, byWork, byHeading],
  };
}

function Parts({ meeting }: { meeting: Meeting }): JSX.Element {
  const words = useWords();
  return (
    <>
      <div class="title">
        <h2>
          <Name text={meeting.heading?.display ?? words.deletedTitle} />
        </h2>
        <OtherScripts meeting={meeting} />
        <NotInUse meeting={meeting} />
      </div>
      <Works page={meeting.works} meeting={meeting.id} />
      <Family meeting={meeting} />
      <Variants meeting={meeting} />
      <SeeAlso meeting={meeting} />
    </>
  );
}
