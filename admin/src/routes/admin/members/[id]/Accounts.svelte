<script lang="ts">
  import { inWords, optionsOf, platformName } from '#lib/admin/options.ts';
  import Rows from '#lib/tables/Rows.svelte';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import type { Settings } from '#shared/settings.ts';
  import { Card, Confirm, Field, Name } from '#lib/ui/index.ts';
  import type { MemberAccount } from '../member.ts';

  let { accounts, settings }: { accounts: MemberAccount[]; settings: Settings } = $props();

  const options = $derived(
    optionsOf(
      settings.listableTiers,
      'Not listed',
      (tier) => `${inWords(tier)} (${formatNumber(settings.tiers[tier] ?? 0)})`,
    ),
  );
</script>

<Card
  title="Accounts"
  description="The member’s one allowance is the highest that any of these has."
>
  <Rows
    caption="Linked accounts"
    columns={['Account', 'Id', 'Tiers', { hidden: 'Actions' }]}
    rows={accounts}
    key={({ platform, externalId }) => `${platform}:${externalId}`}
  >
    {#snippet row(account)}
      <th scope="row">
        <strong>{platformName(account.platform)}</strong>
        <span class="muted">
          <Name name={account.handle ? `@${account.handle}` : account.displayName} fallback="" />
        </span>
      </th>
      <td><code>{account.externalId}</code></td>
      <td>
        {#each Object.entries(account.tiers) as [source, tier] (source)}
          <div>
            {inWords(tier)} <span class="muted">({source === 'admin' ? 'listed' : source})</span>
          </div>
        {:else}
          <span class="muted">None granted</span>
        {/each}
      </td>
      <td class="number">
        <Confirm
          label="Set tier"
          about="of {account.externalId}"
          title="Set this account’s tier"
          action="?/setTier"
          confirmLabel="Save"
        >
          <input type="hidden" name="platform" value={account.platform} />
          <input type="hidden" name="external_id" value={account.externalId} />
          <Field
            label="Tier"
            name="tier"
            value={account.tiers.admin}
            {options}
            hint="It applies at once. Tiers that the account has earned stay."
          />
        </Confirm>
      </td>
    {/snippet}
  </Rows>
</Card>

<style>
  code {
    overflow-wrap: anywhere;
  }
</style>
