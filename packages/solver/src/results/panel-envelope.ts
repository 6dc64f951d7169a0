import { governing, partOf, rangeOf, type Entries } from "./governing.js";
import { mapRecord, withLazy, type Readers } from "./lazy.js";
import type {
  EdgeEnvelope,
  EdgeResult,
  LineEnvelope,
  LineResult,
  PanelEnvelope,
  PanelEnvelopes,
  PanelResult,
} from "./panel-document.js";

function edgeEnvelopes(entries: Entries<readonly EdgeResult[]>): EdgeEnvelope[] {
  return entries[0][1].map(({ panel, from, to, sum, extremes }, i) => {
    const own = partOf(entries, (edges) => edges[i]);
    return {
      panel,
      from,
      to,
      sum: mapRecord(sum, (_, key) => rangeOf(own, (edge) => edge.sum[key])),
      extremes: mapRecord(extremes, (_, key) => governing(own, (edge) => edge.extremes[key]).range),
    };
  });
}

function lineEnvelope(entries: Entries<LineResult>): LineEnvelope {
  return {
    force: [0, 1, 2].map((k) => rangeOf(entries, ({ force }) => force[k])),
    moment: [0, 1, 2].map((k) => rangeOf(entries, ({ moment }) => moment[k])),
    edges: edgeEnvelopes(partOf(entries, ({ edges }) => edges)),
  };
}

function panelEnvelope(entries: Entries<PanelResult>): PanelEnvelope {
  const own = partOf(entries, ({ extremes }) => extremes);
  const extremes = mapRecord(own[0][1], (_, quantity) => {
    const { low, high, range } = governing(own, (all) => all[quantity]);
    const { min, max, minCombination, maxCombination } = range;
    return { min, max, minCombination, maxCombination, atMin: low.atMin, atMax: high.atMax };
  });
  return withLazy({ extremes }, { edges: () => edgeEnvelopes(partOf(entries, ({ edges }) => edges)) });
}

export function panelEnvelopeReaders(entries: Entries): Readers<PanelEnvelopes> {
  const [[, first]] = entries;
  const linesOf = (key: "joints" | "lineSupports" | "cuts") => (): PanelEnvelopes["cuts"] =>
    mapRecord(first[key], (_, name) => lineEnvelope(partOf(entries, (result) => result[key][name])));
  const drift = (): PanelEnvelopes["drift"] => ({
    top: rangeOf(entries, (result) => result.drift?.top.largest ?? 0),
    storeys: (first.drift?.storeys ?? []).map((_, i) =>
      rangeOf(entries, (result) => result.drift?.storeys[i].largest ?? 0),
    ),
  });
  return {
    panels: () => mapRecord(first.panels, (_, name) => panelEnvelope(partOf(entries, ({ panels }) => panels[name]))),
    joints: linesOf("joints"),
    lineSupports: linesOf("lineSupports"),
    cuts: linesOf("cuts"),
    ...("drift" in first ? { drift } : {}),
  };
}
