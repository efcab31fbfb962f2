import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { compareNames } from '../format/labels.ts';
import { IconButton } from '../ui/controls.tsx';

interface GroupsFieldProps {
  legend: string;
  offered: string[];
  chosen: string[];
  /** Whether a group that is not offered can be typed. */
  takesNew?: boolean;
  onChange: (groups: string[]) => void;
}

export function GroupsField(props: GroupsFieldProps): ReactNode {
  const { legend, offered, chosen, takesNew, onChange } = props;
  const [text, setText] = useState('');
  const names = [...new Set([...offered, ...chosen])].sort(compareNames);

  function addTyped(): void {
    if (text.trim()) onChange([...new Set([...chosen, text.trim()])]);
    setText('');
  }
  function toggle(name: string): void {
    onChange(chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]);
  }

  return (
    <fieldset className="field">
      <legend>{legend}</legend>
      <div className="toggles">
        {names.map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={chosen.includes(name)}
            onClick={() => toggle(name)}
          >
            {name}
          </button>
        ))}
      </div>
      {takesNew && (
        <div className="inline-fields">
          <input
            aria-label="New group"
            placeholder="New group"
            value={text}
            onChange={(event) => setText(event.target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || !text) return;
              event.preventDefault();
              addTyped();
            }}
            // By this name the form finds a group that was typed and never added.
            name="newGroup"
          />
          <IconButton icon={Plus} label="Add the group" onClick={addTyped} />
        </div>
      )}
    </fieldset>
  );
}
