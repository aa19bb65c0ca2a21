/* SPDX-License-Identifier: GPL-2.0 */
/* Each frame on the wire, so that a bug report needs no logic analyser. */

#undef TRACE_SYSTEM
#define TRACE_SYSTEM segpanel

#if !defined(_SEGPANEL_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define _SEGPANEL_TRACE_H

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/tracepoint.h>

#include "buses/bus.h"

TRACE_EVENT(segpanel_frame,
	    TP_PROTO(const struct device *dev, const struct segpanel_xfer *xfer, int result),
	    TP_ARGS(dev, xfer, result),
	    TP_STRUCT__entry(__field(unsigned int, tx_bits)
			     __field(unsigned int, rx_bits)
			     __field(int, result)
			     __dynamic_array(char, device, strlen(dev_name(dev)) + 1)
			     __dynamic_array(u8, tx, BITS_TO_BYTES(xfer->tx_bits))
			     __dynamic_array(u8, rx, BITS_TO_BYTES(xfer->rx_bits))),
	    TP_fast_assign(__entry->tx_bits = xfer->tx_bits;
			   __entry->rx_bits = xfer->rx_bits;
			   __entry->result = result;
			   memcpy(__get_str(device), dev_name(dev),
				  __get_dynamic_array_len(device));
			   memcpy(__get_dynamic_array(tx), xfer->tx, __get_dynamic_array_len(tx));
			   memcpy(__get_dynamic_array(rx), xfer->rx, __get_dynamic_array_len(rx));),
	    TP_printk("%s: sent %u [%s] got %u [%s] result %d", __get_str(device),
		      __entry->tx_bits,
		      __print_hex(__get_dynamic_array(tx), __get_dynamic_array_len(tx)),
		      __entry->rx_bits,
		      __print_hex(__get_dynamic_array(rx), __get_dynamic_array_len(rx)),
		      __entry->result)
);

#endif /* _SEGPANEL_TRACE_H */

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH buses
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
