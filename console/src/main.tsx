import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import { ApolloProvider } from '@apollo/client/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { client } from './api/client.ts';
import { messageOf } from './api/errors.ts';
import { startSession } from './api/session.ts';
import { readAuthSettings, readConsoleSettings } from './api/settings.ts';
import { App } from './app/app.tsx';
import { SettingsContext } from './app/settings-context.ts';
import { StartScreen } from './app/start-screen.tsx';

const root = createRoot(document.querySelector('#root') ?? document.body);

try {
  const [settings] = await Promise.all([
    readConsoleSettings(),
    readAuthSettings().then(startSession),
  ]);
  root.render(
    <StrictMode>
      <ApolloProvider client={client}>
        <SettingsContext value={settings}>
          <App />
        </SettingsContext>
      </ApolloProvider>
    </StrictMode>,
  );
} catch (error) {
  root.render(
    <StartScreen
      problem={messageOf(error)}
      action="Try again"
      onAction={() => location.reload()}
    />,
  );
}
