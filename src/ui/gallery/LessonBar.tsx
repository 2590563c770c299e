import { ArrowLeft, ArrowRight } from 'lucide-react';
import { openGallery } from '../documents/open.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { lessonOf, lessons } from './lessons.ts';
import { showGallery } from './shown.ts';
import './LessonBar.css';

/** Says which lesson is open, and leads to its neighbours. Nothing for any other grammar. */
export function LessonBar() {
  const lesson = useWorkspace((state) => lessonOf(state.text));
  if (!lesson) return null;
  const previous = lessons[lesson.number - 2];
  const next = lessons[lesson.number];
  return (
    <nav className="lesson-bar" aria-label="Lessons">
      <p aria-live="polite">
        <b>
          Lesson {lesson.number} of {lessons.length}: {lesson.topic}
        </b>{' '}
        <span>Read it at the top of the Grammar.</span>
      </p>
      <button
        type="button"
        className="button quiet icon"
        aria-label="Previous lesson"
        title={previous && `Previous lesson: ${previous.topic}`}
        disabled={!previous}
        onClick={() => previous && void openGallery(previous.file)}
      >
        <ArrowLeft aria-hidden />
      </button>
      <button
        type="button"
        className="button"
        title={next && `Next lesson: ${next.topic}`}
        onClick={() => (next ? void openGallery(next.file) : showGallery())}
      >
        {next ? 'Next lesson' : 'More grammars'}
        <ArrowRight aria-hidden />
      </button>
    </nav>
  );
}
