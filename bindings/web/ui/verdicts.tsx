import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { analysis, isCurrent } from '../state/analysis.js';
import { choose } from '../state/choices.js';
import { useQuery } from '../state/query.js';
import { Card, Drawn } from './results.js';

/** The verdicts of the last analysis, if it had checks, with its critical warnings. */
export function Verdicts(): VNode | null {
  const options = useMemo(() => analysis.value && { analysis: analysis.value }, [analysis.value]);
  const answer = useQuery('verdictView', options);
  if (!options || (!answer.value && !answer.error)) return null;
  const aside = isCurrent.value ? (
    <button type="button" class="link" onClick={() => choose({ tab: 'report' })}>
      Go to the summary and the report
    </button>
  ) : (
    <span class="badge bad">out of date</span>
  );
  return (
    <Card title="Verdicts" answer={{ ...answer, stale: !isCurrent.value }} aside={aside}>
      {answer.value && <Drawn kind="prose" html={answer.value} />}
    </Card>
  );
}
