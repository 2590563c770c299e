/** The figures of Carroll's section 7.5, with their labels. */
export const ISLAND_FIGURES = [
  ['segmentsMade', 'Segments made'],
  ['segmentsLeft', 'Segments left'],
  ['segmentsShared', 'Ways that shared a segment'],
  ['killedEarly', 'Killed by a test before being joined'],
  ['consumingAndJumpArcs', 'Word and jump arcs'],
  ['pushArcs', 'Push arcs'],
  ['popArcs', 'Pop arcs'],
  ['evaluated', 'Tests and actions run'],
  ['savedActions', 'Actions saved for later'],
  ['savedTests', 'Tests saved for later'],
] as const;
