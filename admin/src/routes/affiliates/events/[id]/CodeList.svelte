<script lang="ts">
  import { page } from '$app/state';
  import PagedList from '#lib/tables/PagedList.svelte';
  import type { Paged } from '#lib/tables/paging.ts';
  import Rows from '#lib/tables/Rows.svelte';
  import { showAmount } from '#lib/affiliates/show.ts';
  import StateBadge from '#lib/affiliates/StateBadge.svelte';
  import { isLive } from '#lib/affiliates/states.ts';
  import type { AffiliateEvent, Code, Token } from '#lib/affiliates/types.ts';
  import { shortHex } from '#shared/chain/short-hex.ts';
  import { Button, Card, Confirm, Field, Tabs, Time } from '#lib/ui/index.ts';
  import { withParams } from '#lib/urls.ts';
  import { formatCode } from '#shared/codes/code.ts';
  import * as m from '#shared/i18n/messages.ts';

  interface Props {
    event: AffiliateEvent;
    token: Token | null;
    codes: Paged<Code>;
    show: string | undefined;
  }

  let { event, token, codes, show }: Props = $props();

  const tabs = $derived(
    [
      { label: m.codes_all() },
      { choice: 'unused', label: m.codes_unused() },
      { choice: 'redeemed', label: m.codes_redeemed() },
      { choice: 'refunded', label: m.codes_refunded() },
    ].map(({ choice, label }) => ({
      label,
      href: `${withParams(page.url, { show: choice ?? null, page: null })}#codes`,
      current: choice === show,
    })),
  );
</script>

<Card id="codes" title={m.codes_title()}>
  {#snippet actions()}
    {#if isLive(event.state)}
      <Confirm
        label={m.codes_cancel_several()}
        title={m.codes_cancel_several_title()}
        action="?/cancelCodes"
        confirmLabel={m.codes_cancel_several_confirm()}
        danger
      >
        <p>{m.codes_cancel_several_text()}</p>
        <Field
          label={m.codes_numbers()}
          name="numbers"
          hint={m.codes_numbers_hint()}
          autocomplete="off"
          required
        />
      </Confirm>
    {:else}
      <Button
        href="/affiliates/events/{event.id}/codes.csv"
        variant="secondary"
        size="small"
        data-sveltekit-reload
      >
        {m.codes_csv()}
      </Button>
    {/if}
  {/snippet}
  <Tabs label={m.codes_filter()} variant="chips" items={tabs} />
  <PagedList list={codes} empty={{ title: m.codes_empty(), text: m.codes_empty_text() }}>
    <Rows
      caption={m.codes_caption()}
      columns={[
        m.common_code(),
        { figures: m.codes_amount() },
        m.event_state(),
        m.codes_paid_to(),
        { hidden: m.codes_actions() },
      ]}
      rows={codes.rows}
      key={({ number }) => number}
    >
      {#snippet row(code)}
        <th scope="row"><strong>#{code.number}</strong> <code>{formatCode(code.code)}</code></th>
        <td class="number">{showAmount(code.amount, token)}</td>
        <td><StateBadge state={code.state} /></td>
        <td>
          {#if code.address && code.redeemed_at}
            <code title={code.address}>{shortHex(code.address)}</code>
            <div class="muted small"><Time value={code.redeemed_at} /></div>
          {/if}
        </td>
        <td class="number">
          {#if isLive(code.state)}
            <Confirm
              label={m.codes_cancel()}
              about={m.codes_cancel_about({ number: code.number })}
              title={m.codes_cancel_title({ number: code.number })}
              action="?/cancelCodes"
              confirmLabel={m.codes_cancel_confirm()}
              variant="quiet"
              danger
            >
              <input type="hidden" name="numbers" value={code.number} />
              <p>
                {m.codes_cancel_text({ amount: showAmount(code.amount, token) })}
              </p>
            </Confirm>
          {/if}
        </td>
      {/snippet}
    </Rows>
  </PagedList>
</Card>
