import { Check, Minus } from 'lucide-react';
import type { ReactNode } from 'react';
import { inWords } from '../format/labels.ts';
import type { Feature } from '../generated/operations.ts';
import { Card } from '../ui/layout.tsx';
import { capabilityOf, type Capability, type Device } from './capabilities.ts';

interface Group {
  features: Feature[];
  supported: boolean;
  remark: string | null;
}

/** One reason often rules out several features, and is then said once. Plain support comes first. */
function groupByRemark(capabilities: Capability[]): Group[] {
  const groups: Group[] = [{ features: [], supported: true, remark: null }];
  for (const { feature, supported, reason, note } of capabilities) {
    const remark = reason ?? note;
    const group = groups.find((each) => each.supported === supported && each.remark === remark);
    if (group) group.features.push(feature);
    else groups.push({ features: [feature], supported, remark });
  }
  return groups.filter(({ features }) => features.length > 0);
}

export function CapabilitiesCard({ device }: { device: Device }): ReactNode {
  const capabilities = device.capabilities.map(({ feature }) => capabilityOf(device, feature));
  return (
    <Card title="Capabilities">
      <ul className="checklist">
        {groupByRemark(capabilities).map(({ features, supported, remark }) => (
          <li key={features[0]} className={supported ? 'tone-good' : 'tone-neutral'}>
            {supported ? <Check aria-label="Supported" /> : <Minus aria-label="Unsupported" />}
            <div>
              {inWords(features.join(', '))}
              {remark && <small>{remark}</small>}
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
