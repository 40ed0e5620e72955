package dev.floorplan.agent.observer;

/** Background work that does not keep the forked JVM alive. */
final class Daemons {
    private Daemons() {}

    static Thread start(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Does the work now and after each pause, until the thread is interrupted. */
    static Thread repeat(long pauseMillis, Runnable work) {
        return start(() -> {
            try {
                while (true) {
                    work.run();
                    Thread.sleep(pauseMillis);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }
}
