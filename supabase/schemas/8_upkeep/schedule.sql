select bren.schedule_jobs();
