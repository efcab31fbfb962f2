import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { capitalise } from '../format/labels.ts';
import { Segmented } from '../ui/controls.tsx';
import { isPlayable, type Link } from './formats.ts';
import { Player } from './player.tsx';

function titleOf({ format, label, channel }: Link): string {
  if (label && label !== 'download') return capitalise(label);
  const kind = format === 'JPEG' ? 'Picture' : 'Video';
  return `${kind}${channel ? ` ${channel}` : ''}${label ? ', as a file' : ''}`;
}

/** The videos and pictures of an event or a task, one at a time. */
export function Gallery({ links }: { links: readonly Link[] }): ReactNode {
  const [chosen, choose] = useState('0');
  const playable = links.filter(isPlayable);
  const link = playable[Number(chosen)];
  const titles = Object.fromEntries(playable.map((each, index) => [index, titleOf(each)]));
  return (
    <div className="stack">
      <Player link={link} mode="file" />
      <div className="toolbar">
        {playable.length > 1 && (
          <Segmented label="Files" value={chosen} options={titles} onChange={choose} />
        )}
        {link && link.format !== 'HLS' && (
          <a
            className="button quiet push"
            href={link.url}
            target="_blank"
            rel="noreferrer"
            download
          >
            <Download />
            Download
          </a>
        )}
      </div>
    </div>
  );
}
