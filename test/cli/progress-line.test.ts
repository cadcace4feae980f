import { afterEach, expect, test, vi } from 'vitest';
import { ProgressLine } from '../../src/cli/progress-line.ts';
import { pause, setActivity } from '../../src/progress.ts';

afterEach(() => void vi.useRealTimers());

test('a run shows what it is doing only once it has taken a second', async () => {
  vi.useFakeTimers();
  const line = new ProgressLine(true);
  const drawn = vi.spyOn(line, 'draw');
  await line.during('pond.dtx', async () => {
    setActivity('reading');
    pause();
    vi.advanceTimersByTime(2100);
    setActivity('laying out pages');
    pause();
    pause();
  });
  vi.advanceTimersByTime(1000);
  pause();
  expect(drawn.mock.calls).toEqual([['pond.dtx 2 s: laying out pages']]);
});
