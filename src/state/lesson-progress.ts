import { lessonLink } from './lesson';
import { createPaced } from './paced-store';
import { recall, remember } from './web-storage';

/** The passed steps are stored as a list of their links. */
function storedSteps(): string[] {
  const stored = recall('localStorage', 'passed');
  return Array.isArray(stored) ? stored : [];
}

const useProgress = createPaced(() => ({ passed: new Set(storedSteps()) }));

export function usePassed(): (id: string, step: number) => boolean {
  const { passed } = useProgress();
  return (id, step) => passed.has(lessonLink(id, step));
}

export function markPassed(id: string, step: number): void {
  // Storage is read again because another tab may have added to it.
  const passed = new Set([...storedSteps(), ...useProgress.getState().passed]);
  passed.add(lessonLink(id, step));
  useProgress.setState({ passed });
  remember('localStorage', 'passed', [...passed]);
}

export function forgetProgress(): void {
  useProgress.setState({ passed: new Set() });
  remember('localStorage', 'passed', null);
}
