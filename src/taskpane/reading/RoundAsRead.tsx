import type { ReactElement, ReactNode } from "react";
import type { RulesAsRead } from "../../messages/read-back-facts.ts";
import { readBackWords } from "../../messages/read-back.ts";
import type { ReadBack } from "../../round/pipeline/read-back.ts";
import { useWords } from "../hooks.ts";
import { ShowMore } from "../parts/ShowMore.tsx";
import type { Draft } from "../setup/draft.ts";
import { seatsSummary, SUMMARIES } from "../setup/summaries.ts";

const FIRST_CATEGORIES = 3;
const FIRST_SENTENCES = 12;

export function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="stack tight">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function Sentences({ texts, first = FIRST_SENTENCES }: { texts: string[]; first?: number }): ReactElement {
  return (
    <ShowMore items={texts} first={first}>
      {(shown) => shown.map((text, index) => <p key={index}>{text}</p>)}
    </ShowMore>
  );
}

function Choices({ choices: { person, programmes } }: Required<Pick<ReadBack, "choices">>): ReactElement {
  const text = readBackWords(useWords());
  if (programmes.length === 0) return <p>{text.noChoices}</p>;
  return (
    <>
      <p>{text.choices(person)}</p>
      <ShowMore items={programmes} first={FIRST_SENTENCES}>
        {(shown) => (
          <ol className="choices">
            {shown.map((programme) => (
              <li key={programme}>{programme}</li>
            ))}
          </ol>
        )}
      </ShowMore>
    </>
  );
}

function Places({ places: { most, fewest } }: Required<Pick<ReadBack, "places">>): ReactElement {
  const text = readBackWords(useWords());
  const areEqual = most.places === fewest.places;
  return (
    <Sentences texts={areEqual ? [text.samePlaces(most.places)] : [text.mostPlaces(most), text.fewestPlaces(fewest)]} />
  );
}

function FurtherRulesAsRead({ rules: { budget, tiers, threshold, quotas } }: { rules: RulesAsRead }): ReactElement {
  const text = readBackWords(useWords());
  return (
    <>
      {budget && <p>{text.costs(budget)}</p>}
      <Sentences texts={tiers.map((tier, index) => text.tier(tier, index === 0))} />
      {threshold && <p>{text.threshold(threshold)}</p>}
      <Sentences texts={quotas.map((quota) => text.quota(quota))} />
    </>
  );
}

/** The round as people and numbers. */
export function RoundAsRead({ draft, readBack }: { draft: Draft; readBack: ReadBack }): ReactElement {
  const words = useWords();
  const text = readBackWords(words);
  const { steps } = words.guide;
  const { categories, exclusions, choices, places, rules } = readBack;
  // A remark in the place of a category makes a small one, which would be folded away.
  const smallest = categories.slice(FIRST_CATEGORIES).slice(-FIRST_SENTENCES).reverse();
  return (
    <>
      <Part title={steps.applicants}>
        <p>{SUMMARIES.applicants(draft, words)}</p>
        <Sentences texts={categories.map((category) => text.category(category))} first={FIRST_CATEGORIES} />
        {smallest.length > 0 && <p>{text.smallest(smallest)}</p>}
      </Part>
      <Part title={text.leftOut}>
        <Sentences
          texts={exclusions.length > 0 ? exclusions.map((one) => text.exclusion(one)) : [text.nobodyLeftOut]}
        />
      </Part>
      <Part title={steps.groups}>
        <p>{seatsSummary(draft, words)}</p>
        <FurtherRulesAsRead rules={readBack.further} />
      </Part>
      <Part title={steps.programmes}>
        <p>{SUMMARIES.programmes(draft, words)}</p>
        {places && <Places places={places} />}
        {choices && <Choices choices={choices} />}
      </Part>
      {places && (
        <>
          <Part title={text.criteria}>
            <Sentences texts={rules.length > 0 ? rules.map((rule) => text.rule(rule)) : [text.noCriteria]} />
          </Part>
          <Part title={steps.order}>
            <p>
              {SUMMARIES.order(draft, words) || words.guide.orderWithoutScores(draft.plan.setup.tieBreaker?.header)}
            </p>
          </Part>
        </>
      )}
    </>
  );
}
