<script lang="ts">
  import { page } from '$app/state';
  import { Button, Card, Field, Form, Notice } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const { owner } = $derived(data);
  const domain = $derived(page.url.hostname);
</script>

<Card
  title="Owner"
  description="Clients add the Mini App, and take its notifications, once a Farcaster account has signed for this site."
>
  {#if page.url.protocol !== 'https:'}
    <Notice tone="neutral">
      Farcaster’s clients open only a site with https and a domain name.
    </Notice>
  {/if}
  {#if !owner}
    <Notice tone="warning">Nobody has signed for {domain} yet.</Notice>
  {:else if owner.domain === domain}
    <Notice tone="success">Signed for {domain} by fid {owner.fid}.</Notice>
  {:else}
    <Notice tone="danger">The signature is for {owner.domain}. Sign again for {domain}.</Notice>
  {/if}
  <Form action="?/associate" class="stack">
    <Field
      label="Account association"
      name="association"
      rows={5}
      required
      spellcheck={false}
      hint="Sign for {domain} in the manifest tool of Farcaster’s developer settings, and paste the JSON that it gives."
    />
    <div class="row">
      <Button>Check and save</Button>
      <Button variant="quiet" href="/.well-known/farcaster.json" data-sveltekit-reload>
        See the manifest
      </Button>
    </div>
  </Form>
</Card>

<Card
  title="Notifications"
  description="Each member’s client names the address that takes its notifications. Bren calls only these hosts."
>
  <Form action="?/hosts" class="stack">
    <Field
      label="Hosts"
      name="hosts"
      rows={3}
      value={data.hosts.join('\n')}
      hint="One on each line. With none, no notification is sent."
    />
    <div class="row"><Button>Save hosts</Button></div>
  </Form>
</Card>
