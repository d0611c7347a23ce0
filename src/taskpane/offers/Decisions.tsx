import { Button, Field, Input, Radio, RadioGroup } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import { searchable } from "../../intake/values/searchable.ts";
import { offersWords } from "../../messages/offers.ts";
import type { Person } from "../../round/jobs/look-at-season.ts";
import type { Exception } from "../../round/season/news/exceptions.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { Choice } from "../parts/Choice.tsx";
import type { Findable } from "../parts/matching.ts";
import { Picker } from "./Picker.tsx";
import type { SeasonView } from "./season-look.ts";

// The forms for what only people can decide. Each shows its consequences before anything is written.

function Required({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (value: string) => void;
}): ReactElement {
  return (
    <Field label={label} required>
      <Input value={value} autoComplete="off" onChange={(_, data) => onChange(data.value)} />
    </Field>
  );
}

function Form({ onSubmit, children }: { onSubmit: () => Promise<unknown>; children: ReactNode }): ReactElement {
  const { seasonPane } = useWords();
  const { busy } = useSessionState();
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!busy) void onSubmit();
      }}
    >
      {children}
      <div className="row">
        <Button type="submit" disabledFocusable={busy !== undefined}>
          {seasonPane.show}
        </Button>
      </div>
    </form>
  );
}

export function personLabel({ id, name }: Pick<Person, "id" | "name">): string {
  return name ? `${name} (${id})` : id;
}

interface Props {
  view: SeasonView;
  /** The step has a problem, which the overview shows. */
  onHeldUp?: () => void;
}

/** It waits in the session, so that it outlasts any question that the step has. A later one for the same person replaces it. */
function useProposing(onHeldUp: Props["onHeldUp"]): (exception: Exception) => Promise<void> {
  const session = useSession();
  return async (exception) => {
    const others = session.current().stepDraft?.exceptions?.filter(({ id }) => id !== exception.id) ?? [];
    session.draftStep({ exceptions: [...others, exception] });
    if (!(await session.followUp({})) && !session.current().proposed) onHeldUp?.();
  };
}

function useItem<Item extends Findable>(items: Item[]): [Item | undefined, (id: string | undefined) => void] {
  const [id, setId] = useState<string>();
  return [useMemo(() => items.find((item) => item.id === id), [items, id]), setId];
}

export function ExceptionForm({ view, onHeldUp }: Props): ReactElement {
  const words = useWords();
  const { seasonPane, season } = words;
  const text = offersWords(words);
  const propose = useProposing(onHeldUp);
  const { look } = view;
  const [kind, setKind] = useState<"decision" | "takenBack">("decision");
  const people = useMemo(
    () => look?.people.filter(({ offer }) => kind === "decision" || offer !== undefined) ?? [],
    [look, kind],
  );
  const offers = useMemo(
    () => look?.offers.map(({ key, name }) => ({ id: key, name, searchText: searchable(name) })) ?? [],
    [look],
  );
  const [person, pickPerson] = useItem(people);
  const [offer, pickOffer] = useItem(offers);
  const [reason, setReason] = useState("");
  const [wasTried, setWasTried] = useState(false);
  if (!look) return <p>{words.steps.reading}</p>;

  const submit = async (): Promise<void> => {
    setWasTried(true);
    if (person && kind === "takenBack") await propose({ kind, id: person.id, reason });
    else if (person && offer) await propose({ kind: "decision", id: person.id, programme: offer.id, reason });
  };
  const kinds = (["decision", "takenBack"] as const).map((one) => [one, text.kinds[one]] as const);
  return (
    <Form onSubmit={submit}>
      <Choice label={text.decision} value={kind} options={kinds} onChange={setKind} />
      <Picker
        label={seasonPane.who}
        items={people}
        textOf={personLabel}
        picked={person}
        onPick={pickPerson}
        isMissed={wasTried}
      />
      {person && <p>{[person.offer && view.offerNamed(person.offer), person.status].filter(Boolean).join(" · ")}</p>}
      {kind === "decision" && (
        <Picker
          label={season.headers.programme}
          items={offers}
          textOf={({ name }) => name}
          picked={offer}
          onPick={pickOffer}
          isMissed={wasTried}
        />
      )}
      <Required label={seasonPane.reason} value={reason} onChange={setReason} />
    </Form>
  );
}

const REMEDIES = ["corrected", "rejoined"] as const;

/** With `of`, the applicant has been found already. */
export function CorrectionForm({ view, onHeldUp, of }: Props & { of?: Person }): ReactElement {
  const words = useWords();
  const { seasonPane, replies } = words;
  const text = offersWords(words);
  const propose = useProposing(onHeldUp);
  const { look } = view;
  const people = useMemo(() => look?.people.filter(({ replied }) => replied) ?? [], [look]);
  const [picked, pick] = useItem(people);
  const [remedy, setRemedy] = useState<(typeof REMEDIES)[number]>();
  const [reason, setReason] = useState("");
  const [wasTried, setWasTried] = useState(false);
  if (!look) return <p>{words.steps.reading}</p>;

  const person = of ?? picked;
  const replied = person?.replied;
  const isGone = person?.offer === undefined && look.offers.some(({ key, isFull }) => isFull && key === replied?.offer);
  const kind = isGone ? remedy : "corrected";
  const submit = async (): Promise<void> => {
    setWasTried(true);
    if (person && kind) await propose({ kind, id: person.id, reason });
  };
  return (
    <Form onSubmit={submit}>
      <p className="quiet">{text.correctHint}</p>
      {!of && (
        <Picker
          label={seasonPane.who}
          items={people}
          textOf={personLabel}
          picked={picked}
          onPick={pick}
          isMissed={wasTried}
        />
      )}
      {replied && (
        <p>
          {replied.reply === "withdrawn"
            ? text.withdrawalToUndo
            : text.toUndo(replies.kinds[replied.reply], view.offerNamed(replied.offer!))}
        </p>
      )}
      {replied?.offer && isGone && (
        <Field label={text.placeGone(view.offerNamed(replied.offer))} required>
          <RadioGroup value={remedy ?? ""} onChange={(_, { value }) => setRemedy(value as typeof remedy)}>
            {REMEDIES.map((one) => (
              <Radio key={one} value={one} label={text.remedies[one]} />
            ))}
          </RadioGroup>
        </Field>
      )}
      <Required label={seasonPane.reason} value={reason} onChange={setReason} />
    </Form>
  );
}

export function ReopenForm(): ReactElement {
  const { seasonPane: text } = useWords();
  const session = useSession();
  const [reason, setReason] = useState("");
  return (
    <Form onSubmit={() => session.reopen(reason)}>
      <p>{text.reopenHint}</p>
      <Required label={text.reason} value={reason} onChange={setReason} />
    </Form>
  );
}

export function LateSeedForm(): ReactElement {
  const { pane } = useWords();
  const session = useSession();
  const [lateSeed, setLateSeed] = useState("");
  const submit = (): Promise<boolean> => {
    session.draftStep({ seed: { seed: lateSeed, reason: "" } });
    return session.followUp({});
  };
  return (
    <Form onSubmit={submit}>
      <Required label={pane.seed} value={lateSeed} onChange={setLateSeed} />
    </Form>
  );
}
