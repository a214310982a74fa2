/** A zone that uses a name, and the hours from UTC that the name stands for. With none, it follows the zone's clocks. */
export type Use = readonly [zone: string, hours?: number];

// biome-ignore format: a table
export const ZONE_USES: Readonly<Record<string, readonly Use[]>> = {
  et: [['America/New_York']], est: [['America/New_York', -5]], edt: [['America/New_York', -4]],
  ct: [['America/Chicago']], cst: [['America/Chicago', -6], ['Asia/Shanghai', 8], ['America/Havana', -5]], cdt: [['America/Chicago', -5]],
  mt: [['America/Denver']], mst: [['America/Denver', -7]], mdt: [['America/Denver', -6]],
  pt: [['America/Los_Angeles']], pst: [['America/Los_Angeles', -8]], pdt: [['America/Los_Angeles', -7]],
  akst: [['America/Anchorage', -9]], akdt: [['America/Anchorage', -8]], hst: [['Pacific/Honolulu', -10]],
  ast: [['America/Halifax', -4], ['Asia/Riyadh', 3]], adt: [['America/Halifax', -3]], brt: [['America/Sao_Paulo', -3]],
  bst: [['Europe/London', 1]], cet: [['Europe/Berlin', 1]], cest: [['Europe/Berlin', 2]],
  eet: [['Europe/Athens', 2]], eest: [['Europe/Athens', 3]], msk: [['Europe/Moscow', 3]], wat: [['Africa/Lagos', 1]], sast: [['Africa/Johannesburg', 2]],
  ist: [['Asia/Kolkata', 5.5], ['Europe/Dublin', 1], ['Asia/Jerusalem', 2]], pkt: [['Asia/Karachi', 5]], wib: [['Asia/Jakarta', 7]],
  sgt: [['Asia/Singapore', 8]], hkt: [['Asia/Hong_Kong', 8]], pht: [['Asia/Manila', 8]], jst: [['Asia/Tokyo', 9]], kst: [['Asia/Seoul', 9]],
  awst: [['Australia/Perth', 8]], acst: [['Australia/Adelaide', 9.5]], acdt: [['Australia/Adelaide', 10.5]],
  aet: [['Australia/Sydney']], aest: [['Australia/Sydney', 10]], aedt: [['Australia/Sydney', 11]],
  nzst: [['Pacific/Auckland', 12]], nzdt: [['Pacific/Auckland', 13]],
};

export const ZONE_NAMES = Object.keys(ZONE_USES);

export const zonesCalled = (name: string): string[] => (ZONE_USES[name] ?? []).map(([zone]) => zone);
