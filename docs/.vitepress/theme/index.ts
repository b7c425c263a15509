import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineAsyncComponent, h } from "vue";
import HoverCard from "./HoverCard.vue";
import "./style.css";

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { "layout-bottom": () => h(HoverCard) }),
  enhanceApp({ app }) {
    app.component(
      "TwinPlayground",
      defineAsyncComponent(() => import("../playground/Playground.vue")),
    );
  },
} satisfies Theme;
