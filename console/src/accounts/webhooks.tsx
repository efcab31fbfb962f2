import { Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Observable } from 'rxjs';
import { ask } from '../api/live.ts';
import { linkTo } from '../app/route.ts';
import { formatCount } from '../format/labels.ts';
import { formatRecent } from '../format/time.ts';
import { WebhookEndpointsDocument, type WebhookEndpointsQuery } from '../generated/operations.ts';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ErrorNotice, Notice } from '../ui/states.tsx';
import { Badge, Status } from '../ui/status.tsx';
import { usePolled } from './use-polled.ts';

type Endpoint = WebhookEndpointsQuery['webhookEndpoints'][number];

const POLL_EVERY_MS = 5000;

function readEndpoints(): Observable<WebhookEndpointsQuery> {
  return ask(WebhookEndpointsDocument, {});
}

function EndpointState({ enabled, problem, attempts }: Endpoint): ReactNode {
  if (!enabled) return <Badge tone="neutral">Off</Badge>;
  if (problem ?? attempts[0]?.problem) return <Badge tone="bad">Failing</Badge>;
  return attempts.length > 0 ? (
    <Badge tone="good">Delivering</Badge>
  ) : (
    <Badge tone="info">On</Badge>
  );
}

function EndpointCard({ endpoint }: { endpoint: Endpoint }): ReactNode {
  const { url, problem, waiting, attempts } = endpoint;
  return (
    <li className="card">
      <header>
        <span className="avatar">
          <Webhook />
        </span>
        <div className="heading">
          <h3>{url}</h3>
          <div className="subtitle">{formatCount(waiting, 'message')} waiting</div>
        </div>
        <EndpointState {...endpoint} />
      </header>
      {problem && <Notice tone="warn">{problem}</Notice>}
      {attempts.length === 0 && <p className="muted">Nothing has been sent yet.</p>}
      <ul className="attempts" aria-label="Last attempts">
        {attempts.map((attempt, index) => (
          <li key={index}>
            <time dateTime={attempt.sentAt}>{formatRecent(attempt.sentAt)}</time>
            <Status tone={attempt.problem ? 'bad' : 'good'}>{attempt.status ?? 'No answer'}</Status>
            <span>{attempt.problem ?? 'Delivered'}</span>
            <a href={linkTo('alarms', { alarm: attempt.eventId })}>Alarm</a>
          </li>
        ))}
      </ul>
    </li>
  );
}

export function Webhooks(): ReactNode {
  const { value, error } = usePolled(readEndpoints, POLL_EVERY_MS);
  const endpoints = value?.webhookEndpoints;
  return (
    <section className="stack" aria-label="Webhook endpoints">
      <header className="view-header">
        <div className="heading">
          <h2 className="section-title">Webhook endpoints</h2>
          <div className="subtitle">
            {endpoints?.length === 0
              ? 'None yet. A developer can add one through the API, to have each alarm posted to it.'
              : 'Where alarms are posted'}
          </div>
        </div>
        <GraphiqlLink operation={WebhookEndpointsDocument} variables={{}} />
      </header>
      <ErrorNotice error={error} />
      <ul className="endpoint-grid">
        {endpoints?.map((endpoint) => (
          <EndpointCard key={endpoint.id} endpoint={endpoint} />
        ))}
      </ul>
    </section>
  );
}
