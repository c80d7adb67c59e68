package dev.tenon.engine;

import dev.tenon.budget.Budget;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A fixed set of workers behind a bounded queue. Each worker owns its sessions. Java cannot safely stop a thread, so
 * while one overruns its time a stand-in takes its place.
 */
public final class Lane {
    /** What a worker runs. It never throws. */
    interface Task {
        void run(Sessions sessions);

        void refuse(Overloaded why);

        /** Called from another thread while it runs, with the worker's sessions, which must not be used. */
        Progress watch(long now, Sessions sessions);
    }

    /** How a running task stands to its time. */
    enum Progress {
        ON_TIME,
        /** Past its turn in this lane. */
        LATE,
        /** Past its deadline, and answered without it. */
        STUCK
    }

    /** The mean time of a task follows about this many of the latest. */
    private static final int TASKS_AVERAGED = 16;

    private static final int MOST_STAND_INS_PER_WORKER = 4;
    private static final long STAND_IN_POLL_MILLIS = 100;

    private final String name;
    private final long longestWaitNanos;
    private final BlockingQueue<Task> queue;
    private final List<Worker> threads = new CopyOnWriteArrayList<>();
    private final AtomicInteger size = new AtomicInteger();
    private final AtomicLong meanTaskNanos = new AtomicLong();
    private final AtomicLong standIns = new AtomicLong();
    private volatile int stuck;
    private volatile boolean closed;

    /** The queue is also full when a new task is expected to wait longer than the given time. */
    Lane(String name, int queueLength, Duration longestWait) {
        this.name = name;
        this.longestWaitNanos = longestWait.toNanos();
        this.queue = new ArrayBlockingQueue<>(queueLength);
    }

    /** Starts a worker, which runs the first task before any that waits. */
    void addWorker(Sessions sessions, Consumer<Sessions> first) {
        start(new Worker("tenon-" + name + "-" + size.getAndIncrement(), sessions, first, false));
    }

    private void start(Worker worker) {
        threads.add(worker);
        worker.thread.start();
    }

    void offer(Task task) {
        boolean tooLong = queue.size() * meanTaskNanos.get() / size.get() > longestWaitNanos;
        if (tooLong || !queue.offer(task)) task.refuse(new Overloaded(Overloaded.Shortage.QUEUE));
        else if (closed) refuseWaiting();
    }

    void withdraw(Task task) {
        queue.remove(task);
    }

    /** Looks at each running task, and starts a stand-in if work waits for a worker that is late. */
    void watch(long now) {
        int found = 0;
        for (Worker worker : threads) {
            Task task = worker.task;
            Progress progress = task == null ? Progress.ON_TIME : task.watch(now, worker.sessions);
            worker.isLate = progress != Progress.ON_TIME;
            if (progress == Progress.STUCK) found++;
        }
        stuck = found;
        boolean isShort = available() < size.get() && threads.size() < size.get() * (1 + MOST_STAND_INS_PER_WORKER);
        if (isShort && !queue.isEmpty() && !closed) {
            String threadName = "tenon-" + name + "-stand-in-" + standIns.incrementAndGet();
            start(new Worker(threadName, threads.get(0).sessions.another(), sessions -> {}, true));
        }
    }

    private long available() {
        return threads.stream().filter(worker -> !worker.isLate).count();
    }

    private synchronized boolean retires(Worker standIn) {
        return available() > size.get() && threads.remove(standIn);
    }

    void close() {
        closed = true;
        threads.forEach(worker -> worker.thread.interrupt());
        refuseWaiting();
    }

    private void refuseWaiting() {
        for (Task task = queue.poll(); task != null; task = queue.poll())
            task.refuse(new Overloaded(Overloaded.Shortage.STOPPING));
    }

    public String name() {
        return name;
    }

    public int workers() {
        return size.get();
    }

    public int busyWorkers() {
        return (int) threads.stream().filter(worker -> worker.task != null).count();
    }

    /** The threads that still run a request which was answered without them. */
    public int stuckWorkers() {
        return stuck;
    }

    public long standInsStarted() {
        return standIns.get();
    }

    public int waiting() {
        return queue.size();
    }

    private final class Worker {
        private final Thread thread;
        private final Sessions sessions;
        private volatile @Nullable Task task;
        private volatile boolean isLate;

        Worker(String threadName, Sessions sessions, Consumer<Sessions> first, boolean isStandIn) {
            this.sessions = sessions;
            this.thread = new Thread(null, () -> work(first, isStandIn), threadName, Budget.STACK_BYTES);
            thread.setDaemon(true);
        }

        private void work(Consumer<Sessions> first, boolean isStandIn) {
            first.accept(sessions);
            try {
                while (!closed && !(isStandIn && retires(this))) {
                    Task next = isStandIn ? queue.poll(STAND_IN_POLL_MILLIS, TimeUnit.MILLISECONDS) : queue.take();
                    if (next != null) run(next);
                }
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        }

        private void run(Task next) {
            long start = System.nanoTime();
            task = next;
            next.run(sessions);
            task = null;
            long nanos = System.nanoTime() - start;
            // Nobody waited behind a late task, so it says nothing about the wait to come.
            if (!isLate) meanTaskNanos.updateAndGet(mean -> mean + (nanos - mean) / TASKS_AVERAGED);
        }
    }
}
