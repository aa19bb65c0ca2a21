/* SPDX-License-Identifier: GPL-2.0 */
/* For an early 6.1, which lacks this header. */

#if IS_ENABLED(CONFIG_KUNIT)
#define EXPORT_SYMBOL_IF_KUNIT(symbol)	EXPORT_SYMBOL_NS_GPL(symbol, "EXPORTED_FOR_KUNIT_TESTING")
#else
#define EXPORT_SYMBOL_IF_KUNIT(symbol)
#endif
