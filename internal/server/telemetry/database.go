package telemetry

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// scrapeTimeout is well within the ten seconds that Prometheus waits.
const scrapeTimeout = 3 * time.Second

type database struct {
	store                           *store.Store
	connections, limit, waits, jobs *prometheus.Desc
}

// Database reports this server's connections, and the job queues that all servers share.
func Database(s *store.Store) prometheus.Collector {
	return database{
		store:       s,
		connections: prometheus.NewDesc("marcgrid_db_connections", "Connections in the pool.", []string{"state"}, nil),
		limit:       prometheus.NewDesc("marcgrid_db_connections_max", "The most that the pool will open.", nil, nil),
		waits:       prometheus.NewDesc("marcgrid_db_wait_seconds_total", "Time spent waiting for a connection.", nil, nil),
		jobs:        prometheus.NewDesc("marcgrid_queue_jobs", "Unfinished jobs, on all servers together.", []string{"queue", "state"}, nil),
	}
}

func (d database) Describe(out chan<- *prometheus.Desc) {
	for _, desc := range []*prometheus.Desc{d.connections, d.limit, d.waits, d.jobs} {
		out <- desc
	}
}

func (d database) Collect(out chan<- prometheus.Metric) {
	gauge := func(desc *prometheus.Desc, value int64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.GaugeValue, float64(value), labels...)
	}
	pool := d.store.Pool().Stat()
	gauge(d.connections, int64(pool.AcquiredConns()), "busy")
	gauge(d.connections, int64(pool.IdleConns()), "idle")
	gauge(d.limit, int64(pool.MaxConns()))
	out <- prometheus.MustNewConstMetric(d.waits, prometheus.CounterValue, pool.EmptyAcquireWaitTime().Seconds())

	ctx, cancel := context.WithTimeout(context.Background(), scrapeTimeout)
	defer cancel()
	depths, err := d.store.QueueDepths(ctx)
	if err != nil {
		out <- prometheus.NewInvalidMetric(d.jobs, err)
	}
	for _, depth := range depths {
		gauge(d.jobs, depth.Waiting, depth.Queue, "waiting")
		gauge(d.jobs, depth.Running, depth.Queue, "running")
	}
}

// Build reports the program's version, as a label.
func Build(version string) prometheus.Collector {
	return prometheus.NewGaugeFunc(prometheus.GaugeOpts{
		Name: "marcgrid_build_info", Help: "The version of marcgrid.", ConstLabels: prometheus.Labels{"version": version},
	}, func() float64 { return 1 })
}
