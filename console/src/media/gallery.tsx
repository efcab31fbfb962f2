import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { capitalise } from '../format/labels.ts';
import { Segmented } from '../ui/controls.tsx';
import { isPlayable, type Link } from './formats.ts';
import { Player } from './player.tsx';

function titleOf({ format, label, channel }: Link): string {
  if (label && label !== 'download') return capitalise(label);
  const kind = format === 'JPEG' ? 'Picture' : 'Video';
  const title = channel ? `${kind} ${channel}` : kind;
  return label === 'download' ? `${title}, as a file` : title;
}

interface GalleryProps {
  links: readonly Link[];
  /** Asks for new links, after one has failed. */
  onRetry?: () => unknown;
}

/** The videos and pictures of an event or a task, one at a time. */
export function Gallery({ links, onRetry }: GalleryProps): ReactNode {
  const [chosenIndex, setChosenIndex] = useState('0');
  const playable = links.filter(isPlayable);
  const link = playable[Number(chosenIndex)];
  const titles = Object.fromEntries(playable.map((each, index) => [index, titleOf(each)]));
  const downloads = links.filter(
    (each) => each.format === 'OTHER' || (each === link && each.format !== 'HLS'),
  );
  return (
    <div className="stack">
      <Player link={link} mode="file" onRetry={onRetry} />
      <div className="toolbar gallery-bar">
        {playable.length > 1 && (
          <Segmented label="Files" value={chosenIndex} options={titles} onChange={setChosenIndex} />
        )}
        {downloads.map(({ url, format }) => (
          <a
            key={url}
            className="button quiet push"
            href={url}
            target="_blank"
            rel="noreferrer"
            title="Download"
            download
          >
            <Download />
            {format === 'OTHER' ? (
              `Download ${url.slice(url.lastIndexOf('/') + 1)}`
            ) : (
              <span className="visually-hidden">Download</span>
            )}
          </a>
        ))}
      </div>
    </div>
  );
}
