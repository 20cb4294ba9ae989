import { createClient } from '@latchkey/client';
import { LatchkeyProvider, useAuth } from '@latchkey/client/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Home } from './Home';
import { Welcome } from './Welcome';

function App() {
  const { status, user } = useAuth();
  if (status === 'loading') return null;
  return user ? <Home key={user.id} user={user} /> : <Welcome />;
}

const main = document.querySelector('main');
if (!main?.dataset.latchkey) throw new Error('The page does not say where Latchkey is.');

createRoot(main).render(
  <StrictMode>
    <LatchkeyProvider client={createClient({ url: main.dataset.latchkey })}>
      <App />
    </LatchkeyProvider>
  </StrictMode>,
);
