import { Ban, Check, Minus } from 'lucide-react';
import type { ReactNode } from 'react';
import { inWords } from '../format/labels.ts';
import type { DeviceQuery, Feature } from '../generated/operations.ts';
import { Card } from '../ui/layout.tsx';
import { Prose } from '../ui/prose.tsx';
import { Empty } from '../ui/states.tsx';

export type Device = NonNullable<DeviceQuery['device']>;
type Capable = Pick<Device, 'capabilities'>;
type Capability = Device['capabilities'][number];

export function capabilityOf({ capabilities }: Capable, feature: Feature): Capability {
  const missing = { feature, supported: false, reason: null, note: null };
  return capabilities.find((each) => each.feature === feature) ?? missing;
}

export function Unsupported({ capability }: { capability: Capability }): ReactNode {
  const title = `No ${inWords(capability.feature).toLowerCase()} from this device`;
  return <Empty icon={Ban} title={title} detail={capability.reason} />;
}

export function CapabilitiesCard({ capabilities }: Capable): ReactNode {
  const plain = capabilities.filter(({ supported, note }) => supported && !note);
  // One reason often rules out several features, and is then said once.
  const byRemark = new Map<string, Capability[]>();
  for (const capability of capabilities.filter((each) => !plain.includes(each))) {
    const remark = capability.reason ?? capability.note ?? '';
    byRemark.set(remark, [...(byRemark.get(remark) ?? []), capability]);
  }
  const groups = [['', plain] as const, ...byRemark].filter(([, group]) => group.length > 0);

  return (
    <Card title="Capabilities">
      <ul className="checklist">
        {groups.map(([remark, group]) => (
          <li key={remark} className={group[0]?.supported ? 'tone-good' : 'tone-neutral'}>
            {group[0]?.supported ? (
              <Check aria-label="Supported" />
            ) : (
              <Minus aria-label="Unsupported" />
            )}
            <div>
              {inWords(group.map(({ feature }) => feature).join(', '))}
              <small>
                <Prose>{remark}</Prose>
              </small>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
