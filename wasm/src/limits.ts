/** Sizes past which a call is refused before it copies anything. docs/limits.md lists these and the core's own. */
export const limits = {
  values: 10_000_000,
  futureValues: 10_000_000,
  count: 1e12,
  categories: 10_000,
  comparedGroups: 10_000,
  orderedGroups: 12,
  markers: 100,
  combinedMarkers: 10,
  comparedPatients: 10_000,
  resultWeight: 1_000_000,
  quadraticValues: 50_000,
  rankedValues: 100_000,
  listItems: 100_000,
  sweepSteps: 10_000,
  resolution: 1_000_000,
  grid: 1_000,
} as const;
