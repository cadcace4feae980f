// The families that systems and TeX have for Chinese, Japanese and Korean, the best first.
import type { Region } from '../../../tree/wide-characters.ts';

interface Families {
  /** What Noto and Source Han call the region. */
  code: string;
  serif: string;
  sans: string;
  /** Brush type, which stands for italics. */
  script?: string;
}

const TRADITIONAL = {
  serif: 'Songti TC, PMingLiU, MingLiU, AR PL UMing TW, AR PL Mingti2L Big5',
  sans: 'PingFang TC, Heiti TC, Microsoft JhengHei, WenQuanYi Zen Hei',
  script: 'Kaiti TC, DFKai-SB, AR PL UKai TW, AR PL KaitiM Big5',
};

const FAMILIES: Record<Region, Families> = {
  'zh-Hans': {
    code: 'SC',
    serif: 'FandolSong, Songti SC, SimSun, STSong, AR PL UMing CN, AR PL SungtiL GB',
    sans: 'FandolHei, PingFang SC, Heiti SC, Microsoft YaHei, SimHei, WenQuanYi Zen Hei, WenQuanYi Micro Hei',
    script: 'FandolKai, Kaiti SC, KaiTi, STKaiti, AR PL UKai CN, AR PL KaitiM GB',
  },
  'zh-Hant': { code: 'TC', ...TRADITIONAL },
  'zh-HK': { code: 'HK', ...TRADITIONAL },
  ja: {
    code: 'JP',
    serif: 'Harano Aji Mincho, Hiragino Mincho ProN, Yu Mincho, IPAexMincho, IPAMincho, MS Mincho',
    sans: 'Harano Aji Gothic, Hiragino Sans, Yu Gothic, IPAexGothic, IPAGothic, Meiryo, MS Gothic',
  },
  ko: {
    code: 'KR',
    serif: 'NanumMyeongjo, UnBatang, AppleMyungjo, Batang, Baekmuk Batang',
    sans: 'NanumGothic, UnDotum, Apple SD Gothic Neo, Malgun Gothic, Baekmuk Dotum',
  },
};

export type Design = 'serif' | 'sans' | 'script';

export function regionalNames(region: Region, design: Design): string[] {
  const { code, [design]: own } = FAMILIES[region];
  const others = own?.split(', ') ?? [];
  if (design === 'script') return others;
  const kind = design === 'serif' ? 'Serif' : 'Sans';
  return [
    `Noto ${kind} CJK ${code}`,
    `Source Han ${kind} ${code}`,
    `Noto ${kind} ${code}`,
    ...others,
  ];
}
