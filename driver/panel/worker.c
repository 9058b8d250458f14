// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>

#include "worker.h"

#define DEFAULT_INTERVAL_MS	10000

static void take_snapshot(struct textlcd_worker *worker)
{
	lockdep_assert_held(&worker->lock);

	worker->snapshot(worker, &worker->frame);
	textlcd_panel_want(&worker->panel, &worker->frame);
}

static int show_snapshot(struct textlcd_worker *worker)
{
	if (!worker->running)
		return -EIO;

	take_snapshot(worker);
	if (atomic_xchg(&worker->rewrite_asked, false))
		return textlcd_panel_rewrite(&worker->panel);
	return textlcd_panel_show(&worker->panel);
}

static void update(struct work_struct *work)
{
	struct textlcd_worker *worker = container_of(work, struct textlcd_worker, update);

	mutex_lock(&worker->lock);
	WRITE_ONCE(worker->result, show_snapshot(worker));
	mutex_unlock(&worker->lock);
}

static bool repairs_are_on(const struct textlcd_worker *worker)
{
	lockdep_assert_held(&worker->lock);

	return worker->running && worker->repair.interval_ms;
}

static void upkeep(struct work_struct *work)
{
	struct textlcd_worker *worker = container_of(work, struct textlcd_worker, upkeep.work);

	mutex_lock(&worker->lock);
	if (repairs_are_on(worker))
		queue_delayed_work(worker->queue, &worker->upkeep,
				   textlcd_repair_work(&worker->repair, &worker->panel));
	mutex_unlock(&worker->lock);
}

static void restart_upkeep(struct textlcd_worker *worker)
{
	if (repairs_are_on(worker))
		mod_delayed_work(worker->queue, &worker->upkeep,
				 textlcd_repair_begin(&worker->repair));
}

void textlcd_worker_set_interval(struct textlcd_worker *worker, unsigned int interval_ms)
{
	mutex_lock(&worker->lock);
	WRITE_ONCE(worker->repair.interval_ms, interval_ms);
	restart_upkeep(worker);
	mutex_unlock(&worker->lock);
}

void textlcd_worker_update(struct textlcd_worker *worker)
{
	queue_work(worker->queue, &worker->update);
}

void textlcd_worker_rewrite(struct textlcd_worker *worker)
{
	atomic_set(&worker->rewrite_asked, true);
	textlcd_worker_update(worker);
}

/* Waits until every change made so far is on the glass, or has failed to get there. */
int textlcd_worker_flush(struct textlcd_worker *worker)
{
	textlcd_worker_update(worker);
	flush_work(&worker->update);
	return READ_ONCE(worker->result);
}

int textlcd_worker_read(struct textlcd_worker *worker, struct textlcd_readback *readback)
{
	int err;

	if (mutex_lock_killable(&worker->lock))
		return -EINTR;
	err = show_snapshot(worker) ?: textlcd_panel_read(&worker->panel, readback);
	mutex_unlock(&worker->lock);
	return err;
}

/* A panel that does not answer is no error here: it may be plugged in later. */
void textlcd_worker_start(struct textlcd_worker *worker)
{
	mutex_lock(&worker->lock);
	take_snapshot(worker);
	textlcd_panel_start(&worker->panel);
	worker->running = true;
	restart_upkeep(worker);
	mutex_unlock(&worker->lock);
}

/* Shows pending text first, and leaves every line low. */
void textlcd_worker_stop(struct textlcd_worker *worker)
{
	mutex_lock(&worker->lock);
	if (worker->running) {
		show_snapshot(worker);
		textlcd_bus_rest(&worker->panel.bus);
	}
	worker->running = false;
	mutex_unlock(&worker->lock);

	cancel_delayed_work_sync(&worker->upkeep);
}

static void destroy_queue(void *queue)
{
	destroy_workqueue(queue);
}

int textlcd_worker_init(struct textlcd_worker *worker, struct device *dev,
			const struct textlcd_wiring *wiring, textlcd_snapshot_fn *snapshot)
{
	int err;

	INIT_WORK(&worker->update, update);
	INIT_DELAYED_WORK(&worker->upkeep, upkeep);
	mutex_init(&worker->lock);
	worker->snapshot = snapshot;
	worker->repair.interval_ms = DEFAULT_INTERVAL_MS;

	err = textlcd_panel_claim(&worker->panel, dev, wiring);
	if (err)
		return err;

	/* It runs for microseconds at a time; waiting behind other tasks would dominate. */
	worker->queue = alloc_ordered_workqueue("textlcd", WQ_HIGHPRI);
	if (!worker->queue)
		return -ENOMEM;
	return devm_add_action_or_reset(dev, destroy_queue, worker->queue);
}
