import './zod-jitless';
import '@mantine/core/styles.layer.css';
import './styles/theme.css';
import './styles/shell.css';
import './styles/content.css';
import './styles/charts.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { queryClient } from './api/api';
import { settings } from './api/settings';
import { restoreCredential } from './api/token';
import { routes } from './shell/routes';
import { theme } from './styles/theme';

function render(): void {
  // A proxy may serve the prefix only with its final slash, so that is where links to the overview go.
  const basename = `${settings.basePath}/`;
  if (location.pathname === settings.basePath) history.replaceState(null, '', basename + location.search);
  const router = createBrowserRouter(routes, { basename });
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      {/* Mantine would inject these two as style elements, which the policy forbids; theme.css has them. */}
      <MantineProvider
        theme={theme}
        forceColorScheme="light"
        withCssVariables={false}
        withGlobalClasses={false}
      >
        <QueryClientProvider client={queryClient}>
          {/* Fields are bound to the address, and in a transition they would lag behind their user. */}
          <RouterProvider router={router} useTransitions={false} />
        </QueryClientProvider>
      </MantineProvider>
    </StrictMode>,
  );
}

// Before the router reads the address.
void restoreCredential().then(render);
