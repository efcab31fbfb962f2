import { useMutation } from '@apollo/client/react';
import { ExternalLink } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { fire } from '../api/fire.ts';
import {
  AccountsDocument,
  AuthorizeAngelcamDocument,
  ConnectAngelcamDocument,
} from '../generated/operations.ts';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice, Loading } from '../ui/states.tsx';

interface Props {
  accountId: string;
}

function SignInAtAngelcam({ accountId }: Props): ReactNode {
  const [authorize, { data, error }] = useMutation(AuthorizeAngelcamDocument, {
    variables: { accountId },
  });
  useEffect(() => fire(authorize()), [authorize]);
  if (error) return <ErrorNotice error={error} />;
  if (!data) return <Loading>Preparing the sign-in…</Loading>;
  const { url, redirectUri } = data.angelcamAuthorize;
  return (
    <>
      <a className="button primary" href={url} target="_blank" rel="noreferrer">
        Sign in at Angelcam
        <ExternalLink />
      </a>
      <p className="muted">
        Angelcam must have <code>{redirectUri}</code> on the OAuth client's whitelist.
      </p>
    </>
  );
}

function PasswordForm({ accountId, onDone }: Props & { onDone: () => void }): ReactNode {
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const [connect, { loading, error }] = useMutation(ConnectAngelcamDocument, {
    variables: { accountId, username, password },
    fetchPolicy: 'no-cache',
    refetchQueries: [AccountsDocument],
    onCompleted: onDone,
  });
  return (
    <form className="stack" action={() => fire(connect())}>
      <p className="divider">or with a password, which is not stored</p>
      <label className="field">
        Email
        <input
          required
          autoComplete="username"
          value={username}
          onChange={(event) => setUsername(event.target.value)}
        />
      </label>
      <label className="field">
        Password
        <input
          required
          type="password"
          autoComplete="current-password"
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
      </label>
      <ErrorNotice error={error} />
      <button className="button" disabled={loading}>
        Connect with the password
      </button>
    </form>
  );
}

export function ConnectAngelcam({ accountId }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button className="button primary" onClick={() => setOpen(true)}>
        Connect…
      </button>
      {isOpen && (
        <Dialog title={`Connect ${accountId}`} onClose={close}>
          <SignInAtAngelcam accountId={accountId} />
          <PasswordForm accountId={accountId} onDone={close} />
        </Dialog>
      )}
    </>
  );
}
