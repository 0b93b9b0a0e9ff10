/** Where Telegram is, or undefined when there are no credentials and the stand-in plays it. */
export function telegramApiUrlOf(env: Record<string, string>): string | undefined {
  return env.TELEGRAM_API_URL ?? (env.TELEGRAM_BOT_TOKEN && 'https://api.telegram.org');
}

/** Where Slack's Web API is, or undefined when there are no credentials and the stand-in plays it. */
export function slackApiUrlOf(env: Record<string, string>): string | undefined {
  return env.SLACK_API_URL ?? (env.SLACK_BOT_TOKEN && 'https://slack.com/api');
}
