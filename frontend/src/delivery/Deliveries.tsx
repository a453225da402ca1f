import { Truck, X } from "lucide-react";
import { isUnfinished, useDismissJob, useJobs } from "../sources/jobs";
import { Button, IconButton } from "../ui/Button";
import items from "../ui/Items.module.css";
import { ErrorNotice, Notice } from "../ui/Notice";
import { formatTime } from "../ui/wording";
import { DeliveryBadge, DeliveryDetails } from "./DeliveryDetails";
import { useDeliveries, useTargets } from "./queries";

/** An edition's deliveries, the latest first. */
export function Deliveries({ editionId }: { editionId: string }) {
  const { data, error } = useDeliveries(editionId);
  return (
    <>
      <ErrorNotice error={error} />
      {data?.items.length === 0 && <p className="quiet">This edition has not been sent.</p>}
      <ul className={items.items}>
        {data?.items.map((delivery) => (
          <li key={delivery.id}>
            <p>
              <DeliveryBadge delivery={delivery} />{" "}
              <span className="quiet">
                <bdi>{delivery.requestedBy}</bdi>,{" "}
                <time dateTime={delivery.requestedAt}>{formatTime(delivery.requestedAt)}</time>
              </span>
            </p>
            <DeliveryDetails delivery={delivery} />
          </li>
        ))}
      </ul>
    </>
  );
}

interface OpenerProps {
  editionId: string;
  onOpen: () => void;
}

/** Opens the list, once the edition has been sent. */
export function DeliveriesButton({ editionId, onOpen }: OpenerProps) {
  if (!useDeliveries(editionId).data?.items.length) return null;
  return <IconButton icon={Truck} label="Deliveries" onClick={onOpen} />;
}

/** How the latest delivery is going, or how it went. */
export function DeliveryNotice(props: OpenerProps & { editable: boolean }) {
  const { editionId, editable, onOpen } = props;
  const job = useJobs(editionId).findLast(({ kind }) => kind === "deliver");
  const latest = useDeliveries(editionId).data?.items[0];
  const target = useTargets().find(({ name }) => name === job?.source);
  const dismiss = useDismissJob(editionId);
  // The job of an earlier failure stays listed, but a later delivery has overtaken it.
  if (!job || (latest && Number(latest.id) > Number(job.id))) return null;
  if (isUnfinished(job)) {
    return (
      <Notice tone="busy">
        Sending to {target?.label ?? job.source}… <span className="quiet">{job.message}</span>
      </Notice>
    );
  }
  return (
    <Notice
      tone={job.state === "done" ? "info" : "error"}
      actions={
        <>
          <Button small onClick={onOpen}>
            See the delivery
          </Button>
          {editable && (
            <IconButton small icon={X} label="Dismiss" onClick={() => dismiss.mutate(job.id)} />
          )}
        </>
      }
    >
      {job.message}
    </Notice>
  );
}
