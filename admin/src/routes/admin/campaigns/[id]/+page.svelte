<script lang="ts">
  import { page } from '$app/state';
  import FramePreview from '#lib/embed/FramePreview.svelte';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Button, Card, Field, Form, Notice, PageHeader, Stat } from '#lib/ui/index.ts';
  import { awaitsCast, picturesOf } from '#shared/campaigns/campaign.ts';
  import { shareUrl } from '#platforms/farcaster/api/client-url.ts';
  import CampaignForm from '../CampaignForm.svelte';
  import { fieldsOf, KINDS } from '../kinds.ts';
  import State from '../State.svelte';
  import type { PageProps } from './$types';

  let { data, form }: PageProps = $props();

  const { campaign } = $derived(data);
  const link = $derived(`${page.url.origin}/f/campaign/${campaign.slug}`);
  const saved = $derived(fieldsOf(campaign));
  const version = $derived(JSON.stringify(saved));
  const hasOutsidePictures = $derived(
    campaign.kind === 'gallery' || picturesOf(campaign).length > 0,
  );
</script>

<PageHeader title={campaign.title} eyebrow={KINDS[campaign.kind].label}>
  {#snippet actions()}
    <State {campaign} />
    <Form action="?/pause">
      <input type="hidden" name="campaign_id" value={campaign.id} />
      <input type="hidden" name="is_paused" value={campaign.is_paused ? 'no' : 'yes'} />
      <Button variant="secondary">{campaign.is_paused ? 'Resume' : 'Pause'}</Button>
    </Form>
  {/snippet}
</PageHeader>

{#if awaitsCast(campaign.gate)}
  <Notice tone="warning">
    Nobody can pass the gate yet. Cast the link, then enter that cast’s hash below.
  </Notice>
{/if}

{#if campaign.kind === 'badge'}
  {#if !data.canMint}
    <Notice tone="warning">
      Nobody can claim this until <code>bren setup</code> has deployed the badge contract on your token’s
      chain.
    </Notice>
  {/if}
  <Card>
    <div class="grid" style:--min="4.5rem">
      <Stat
        label="Claimed"
        value={campaign.claimed}
        note="of {formatNumber(campaign.details.supply)}"
      />
      <Stat label="Minted" value={campaign.minted} />
      <Stat label="Failed" value={campaign.failed} />
    </div>
    {#if campaign.failed > 0}<a href="/admin/payouts?status=failed">See why, and retry</a>{/if}
  </Card>
{/if}

<div class="grid" style:--min="20rem">
  <Card title="Preview" description="It passes the gate and a pause, and claims and buys nothing.">
    {#key version}<FramePreview url="{link}?preview={campaign.preview_key}" />{/key}
    {#if hasOutsidePictures}
      <p class="muted small">
        A picture shows here only if its host is allowed under <a href="/admin/embeds">Embeds</a>.
        Farcaster needs no such thing.
      </p>
    {/if}
  </Card>
  <Card title="Share" description="A cast that holds this link shows the campaign.">
    <Field
      label="Link"
      name="link"
      value={link}
      readonly
      onfocus={({ currentTarget }) => currentTarget.select()}
    />
    <div class="row">
      <Button href={shareUrl(data.linkEnv, link)} target="_blank">Cast it</Button>
      <Button href="/admin/embeds?url={encodeURIComponent(link)}" variant="secondary">
        Embed in a page
      </Button>
    </div>
  </Card>
</div>

<CampaignForm
  kind={campaign.kind}
  id={campaign.id}
  values={form?.typed?.kind ? form.typed : saved}
/>
