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
import { takeTokenFromAddress } from './api/token';
import { routes } from './shell/routes';
import { theme } from './styles/theme';

// Before the router reads the address.
takeTokenFromAddress();
addEventListener('popstate', takeTokenFromAddress);
const router = createBrowserRouter(routes);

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
