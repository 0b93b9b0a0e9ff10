<script lang="ts">
  import { Card } from '#lib/ui/index.ts';

  const TIERS = 'fid,tier\n1001,ALLIES\n1002,SPLITTERS\n1003,NONE';
  const GRANTS =
    'wallet,amount,reason\n0x1111…1111,250,Sample launch\n0x2222…2222,12.5,Sample launch';
</script>

<div class="grid">
  <Card title="A tier list" description="Has a “tier” column.">
    <pre class="small">{TIERS}</pre>
    <p class="muted small">
      Name accounts by <code>fid</code>, <code>wallet</code>, <code>username</code>, or
      <code>platform</code> and <code>id</code>. NONE takes one off its list. Accounts that are not
      in the file stay as they are.
    </p>
  </Card>
  <Card title="Airdrop grants" description="Have an “amount” column, in tokens.">
    <pre class="small">{GRANTS}</pre>
    <p class="muted small">
      Grants can be claimed from the next epoch. The same account, amount and reason is granted only
      once, so a second airdrop needs its own reason.
    </p>
  </Card>
</div>

<style>
  pre {
    margin: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
