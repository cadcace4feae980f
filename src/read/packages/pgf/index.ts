import type { PackageEntry } from '../../latex/binding.ts';
import { installDriver } from './driver.ts';

/** Whichever driver pgf asks for, it gets ours. */
export const pgfDriver: PackageEntry = {
  files: `pgfsys-pdftex.def pgfsys-luatex.def pgfsys-xetex.def pgfsys-dvips.def pgfsys-dvipdfm.def
    pgfsys-dvipdfmx.def`,
  state: 'bound',
  binding: (latex) => installDriver(latex),
  leavesOut:
    'Animations, masks on pictures, and drawings that join a height on the page to a place in its text.',
};
