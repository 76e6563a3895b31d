// The scenarios of Baltzopoulos, Chioccarelli & Iervolino (2015).
export const GUTENBERG_RICHTER = { type: 'gutenberg-richter', min: 4.5, max: 7.5, b: 1, rate: 0.2 };
export const CHARACTERISTIC = { type: 'characteristic', magnitude: 7, rate: 0.005 };

export const paperSetting = (magnitudes = GUTENBERG_RICHTER, x = -5, y = 0) => ({
  site: { x, y, vs30: 400 },
  faults: [
    {
      name: 'fault',
      trace: [
        [0, 0],
        [200, 0],
      ],
      magnitudes,
    },
  ],
  conventions: 'paper',
});

export const SCENARIOS = {
  'A-GR': paperSetting(),
  'A-CE': paperSetting(CHARACTERISTIC),
  'B-GR': paperSetting(GUTENBERG_RICHTER, 0, 9),
};

export const FOUR_STOREY = {
  period: 0.5,
  weight: 1e6,
  c0: 1.279,
  curve: [
    [0, 0],
    [0.01117546, 140700],
    [0.07026499, 232800],
    [0.6, 299494.1],
  ],
};

export const smallStudy = (changes = {}) => ({
  version: 1,
  title: 'Test',
  ...paperSetting(CHARACTERISTIC),
  hazard: { periods: [0.5], returnPeriods: [2475], levels: [0.01, 0.1, 1] },
  records: { synthetic: false },
  structures: [{ name: 'frame', pushover: FOUR_STOREY }],
  ...changes,
});
