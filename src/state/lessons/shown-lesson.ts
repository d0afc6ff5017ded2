import { useEffect } from 'react';
import { create } from 'zustand';
import type { WrittenLesson } from './written-lesson';

/** The teacher's lesson that is being played or edited. Share and Save are then about it. */
export const useShownLesson = create<{ lesson?: WrittenLesson }>(() => ({}));

export function useAsShownLesson(lesson: WrittenLesson): void {
  useEffect(() => {
    useShownLesson.setState({ lesson });
    return () => useShownLesson.setState({ lesson: undefined });
  }, [lesson]);
}
